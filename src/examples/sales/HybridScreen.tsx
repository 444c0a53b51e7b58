'use client';

import type { ReactElement } from 'react';
import { compose } from '../../hocs/core/compose';
import { pure } from '../../hocs/core/pure';
import { withError } from '../../hocs/states/withError';
import { withLoading } from '../../hocs/states/withLoading';
import { Panel } from '../ui/Panel';
import { LiveChart } from './LiveChart';
import { figuresData } from './salesData';
import { Figures, Screen } from './SalesScreen';

const LiveFigures = compose(figuresData, withLoading, withError, pure)(Figures);

/** One query for the fast panels, and one for the slow chart. */
export function HybridScreen(): ReactElement {
  return (
    <Screen>
      <Panel title="Revenue">
        <LiveChart />
      </Panel>
      <LiveFigures />
    </Screen>
  );
}
