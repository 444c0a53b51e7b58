'use client';

import type { ReactElement } from 'react';
import { compose } from '../../hocs/core/compose';
import { pure } from '../../hocs/core/pure';
import { withError } from '../../hocs/states/withError';
import { withSkeleton } from '../../hocs/states/withSkeleton';
import { Panel } from '../ui/Panel';
import { Channels } from './Channels';
import { LiveChart } from './LiveChart';
import { channelsData, samples, summaryData } from './salesData';
import { Screen } from './SalesScreen';
import { Summary } from './Summary';

const { summary, channels } = samples;

const LiveSummary = compose(
  summaryData,
  withSkeleton({ sample: { summary } }),
  withError,
  pure,
)(Summary);
const LiveChannels = compose(
  channelsData,
  withSkeleton({ sample: { channels } }),
  withError,
  pure,
)(Channels);

/** Each panel loads and fails on its own. That takes three requests, but nothing waits for the slow chart. */
export function IndependentScreen(): ReactElement {
  return (
    <Screen>
      <Panel title="Revenue">
        <LiveChart />
      </Panel>
      <Panel title="Summary">
        <LiveSummary />
      </Panel>
      <Panel title="Channels">
        <LiveChannels />
      </Panel>
    </Screen>
  );
}
