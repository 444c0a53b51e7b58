'use client';

import { gql, type TypedDocumentNode } from '@apollo/client';
import { withQuery } from '../../apollo/withQuery';
import type { ChannelsProps } from './Channels';
import type { ChartProps } from './Chart';
import type { SummaryProps } from './Summary';

type Query<Result> = TypedDocumentNode<Result, Record<string, never>>;

const REVENUE = 'revenue { month amount }';
const SUMMARY = 'summary { orders customers }';
const CHANNELS = 'channels { name share }';

const revenue: Query<ChartProps> = gql(`query Revenue { ${REVENUE} }`);
const summary: Query<SummaryProps> = gql(`query Summary { ${SUMMARY} }`);
const channels: Query<ChannelsProps> = gql(`query Channels { ${CHANNELS} }`);
const figures: Query<SummaryProps & ChannelsProps> = gql(
  `query Figures { ${SUMMARY} ${CHANNELS} }`,
);
const screen: Query<ChartProps & SummaryProps & ChannelsProps> = gql(
  `query Screen { ${REVENUE} ${SUMMARY} ${CHANNELS} }`,
);

// Each turns the result's fields into props, and passes `loading` and `error` on.
export const revenueData = withQuery('data', revenue, { props: (data) => data, passStates: true });
export const summaryData = withQuery('data', summary, { props: (data) => data, passStates: true });
export const channelsData = withQuery('data', channels, {
  props: (data) => data,
  passStates: true,
});
export const figuresData = withQuery('data', figures, { props: (data) => data, passStates: true });
export const screenData = withQuery('data', screen, { props: (data) => data, passStates: true });

/** Placeholder data for the panels' skeletons. */
export const samples = {
  revenue: [45, 60, 50, 75, 65, 90].map((amount) => ({ month: `M${amount}`, amount })),
  summary: { orders: 1000, customers: 100 },
  channels: [
    { name: 'Some channel', share: 50 },
    { name: 'Another', share: 50 },
  ],
};
