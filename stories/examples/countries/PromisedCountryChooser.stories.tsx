import { useMemo } from 'react';
import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { CountryProps } from '../../../src/examples/countries/Country';
import { PromisedCountryChooser } from '../../../src/examples/countries/PromisedCountryChooser';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { stateModes } from '../../../workshop/states/stateModes';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { choice } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps }>().meta({
  title: 'Examples/Countries/PromisedCountryChooser',
  component: PromisedCountryChooser,
  parameters: exampleDocs('PromisedCountryChooser'),
  loaders: withBackend.loaders,
  decorators: [inBox({ width: 280, minHeight: 220 }), ...withBackend.decorators, withWait],
  args: {
    wait: 'skeleton',
    ...backendArgs,
    countries: undefined,
    label: 'Country',
    value: 'JP',
    onChange: fn(),
  },
  argTypes: {
    wait: waitControl,
    ...backendControls('once', 'empty'),
    countries: {
      ...choice({ "[{ code: 'JP' }, { code: 'BR' }]": [{ code: 'JP' }, { code: 'BR' }], '[]': [] }),
      description:
        'The countries, or a promise of them. Left empty, it is a request to the backend.',
    },
  },
  render: function Fetching({ api, countries, ...args }) {
    const request = useMemo(() => fetchJson<CountryProps[]>(`${api}/countries`), [api]);
    return <PromisedCountryChooser {...args} countries={countries ?? request} />;
  },
});

export const Playground = meta.story({
  parameters: { chromatic: { modes: stateModes } },
  args: { latency: 600 },
  async play({ canvas }) {
    await expect(await canvas.findByRole('combobox')).toHaveTextContent('Japan');
  },
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({ args: { failure: 'server' }, play: expectText(/503/) });

export const Empty = meta.story({
  args: { empty: true },
  play: expectText('No countries to choose from.'),
});
