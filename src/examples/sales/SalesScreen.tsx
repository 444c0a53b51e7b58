import type { ReactElement, ReactNode } from 'react';
import { Panel } from '../ui/Panel';
import { Channels, type ChannelsProps } from './Channels';
import { Chart, type ChartProps } from './Chart';
import { Summary, type SummaryProps } from './Summary';
import './SalesScreen.css';

/** Lays panels out in as many columns as fit. */
export function Screen({ children }: { children: ReactNode }): ReactElement {
  return <div className="sales-screen">{children}</div>;
}

/** The two panels whose data is quick to get. */
export function Figures({ summary, channels }: SummaryProps & ChannelsProps): ReactElement {
  return (
    <>
      <Panel title="Summary">
        <Summary summary={summary} />
      </Panel>
      <Panel title="Channels">
        <Channels channels={channels} />
      </Panel>
    </>
  );
}

/** A chart, a summary and a list of channels, all from props. */
export function SalesScreen({
  revenue,
  ...figures
}: ChartProps & SummaryProps & ChannelsProps): ReactElement {
  return (
    <Screen>
      <Panel title="Revenue">
        <Chart revenue={revenue} />
      </Panel>
      <Figures {...figures} />
    </Screen>
  );
}
