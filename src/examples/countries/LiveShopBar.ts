'use client';

import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import { withHandlers } from '../../hocs/props/withHandlers';
import { withState, type SetState } from '../../hocs/props/withState';
import { withError } from '../../hocs/states/withError';
import { withSkeleton } from '../../hocs/states/withSkeleton';
import type { ApiProps } from '../ui/ApiProps';
import { ShopBar, type Market } from './ShopBar';

const markets = withData('markets', {
  key: ({ api }: ApiProps) => `${api}/countries`,
  load: (url, { signal }) => fetchJson<Market[]>(url, { signal }),
  passStates: true,
});

const saved = withData('saved', {
  key: ({ api }: ApiProps) => `${api}/country`,
  load: (url, { signal }) => fetchJson<{ code: string }>(url, { signal }),
  passStates: true,
});

interface Choosing extends ApiProps {
  setCountry: SetState<string>;
  setUnsaved: SetState<boolean>;
}

const choice = compose(
  withState('country', 'setCountry', (props: { saved: { code: string } }) => props.saved.code),
  withState('unsaved', 'setUnsaved', false),
  withHandlers({
    onChoose:
      ({ api, setCountry, setUnsaved }: Choosing) =>
      (code: string) => {
        setCountry(code);
        const request = {
          method: 'PUT',
          headers: { 'Content-Type': 'application/json' },
          body: JSON.stringify({ code }),
        };
        fetchJson(`${api}/country`, request).then(
          () => setUnsaved(false),
          () => setUnsaved(true),
        );
      },
  }),
);

const skeleton = withSkeleton({
  sample: {
    markets: [{ code: 'EU', name: 'Some country', currency: 'EUR', rate: 2 }],
    saved: { code: 'EU' },
  },
});

/** `ShopBar` with the countries and the saved choice loaded side by side. A new choice shows at once, and is saved. */
export const LiveShopBar = compose(markets, saved, skeleton, withError, choice)(ShopBar);
