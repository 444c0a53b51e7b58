'use client';

import { useState, type ReactElement } from 'react';
import { withAuth } from '../../hocs/access/withAuth';
import { withPermission } from '../../hocs/access/withPermission';
import { compose } from '../../hocs/core/compose';
import { withErrorBoundary } from '../../hocs/states/withErrorBoundary';
import { withTracking, type TrackingProps } from '../../hocs/telemetry/withTracking';
import { Panel } from '../ui/Panel';
import '../ui/ui.css';

function Figure({
  title,
  figure,
  note,
}: Record<'title' | 'figure' | 'note', string>): ReactElement {
  return (
    <Panel title={title} aside={<span className="ui-badge">{note}</span>}>
      <p className="ui-figure">{figure}</p>
    </Panel>
  );
}

function Forecast({ trackEvent }: TrackingProps): ReactElement {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('Sample crash: the forecast could not be drawn.');
  function breakIt(): void {
    trackEvent('broken');
    setBroken(true);
  }
  return (
    <Panel title="Forecast">
      <div className="ui-line">
        <p className="ui-figure ui-grow">+12%</p>
        <button type="button" className="ui-button" onClick={breakIt}>
          Break this panel
        </button>
      </div>
    </Panel>
  );
}

const AdminFigure = withAuth({ role: 'admin', forbidden: null })(Figure);
const BillingFigure = withPermission('billing', { fallback: null })(Figure);
const GuardedForecast = compose(withErrorBoundary, withTracking('forecast'))(Forecast);

/** The first page: a panel for everyone, one for admins, one behind a permission, and one that can crash. */
export function Overview(): ReactElement {
  return (
    <>
      <Figure title="Orders" figure="1,284" note="Everyone" />
      <AdminFigure title="Open invitations" figure="7" note="Admins only" />
      <BillingFigure title="Unpaid invoices" figure="€4,310" note="Billing only" />
      <GuardedForecast />
    </>
  );
}
