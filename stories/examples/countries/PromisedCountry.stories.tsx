import { useMemo } from 'react';
import preview from '../../../.storybook/preview';
import type { CountryProps } from '../../../src/examples/countries/Country';
import { PromisedCountry } from '../../../src/examples/countries/PromisedCountry';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { choice, textBox } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps }>().meta({
  title: 'Examples/Countries/PromisedCountry',
  component: PromisedCountry,
  parameters: exampleDocs('PromisedCountry'),
  loaders: withBackend.loaders,
  decorators: [inBox({ width: 280 }), ...withBackend.decorators, withWait],
  args: { wait: 'skeleton', ...backendArgs, promise: undefined, code: '', name: '' },
  argTypes: {
    wait: waitControl,
    ...backendControls('once'),
    code: textBox,
    name: textBox,
    promise: {
      ...choice({
        "{ code: 'JP' }": { code: 'JP' },
        "Promise.resolve({ code: 'BR' })": Promise.resolve({ code: 'BR' }),
      }),
      description:
        'A promise of the props, or the props themselves. Left empty, it is a request to the backend.',
    },
  },
  render: function Fetching({ api, promise, ...args }) {
    const [hasCode, hasName] = [!!args.code, !!args.name];
    // The promise would win over a prop, so it leaves out what the controls give.
    const country = useMemo(async () => {
      const { code, name } = await (promise ?? fetchJson<CountryProps>(`${api}/country`));
      return { ...(code && !hasCode && { code }), ...(name && !hasName && { name }) };
    }, [api, promise, hasCode, hasName]);
    return (
      <PromisedCountry
        {...args}
        code={args.code || undefined}
        name={args.name || undefined}
        promise={country}
      />
    );
  },
});

export const Playground = meta.story({ args: { latency: 600 }, play: expectText('France') });

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({ args: { failure: 'server' }, play: expectText(/503/) });
