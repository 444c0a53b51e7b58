import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { Chart } from '../../src/examples/sales/Chart';
import { ChartSkeleton } from '../../src/examples/sales/ChartSkeleton';
import { SalesScreen } from '../../src/examples/sales/SalesScreen';
import { Panel } from '../../src/examples/ui/Panel';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { BarsSpinner } from '../../src/spinners/BarsSpinner';
import { DotsSpinner } from '../../src/spinners/DotsSpinner';
import { ProgressBar } from '../../src/spinners/ProgressBar';
import { PulseSpinner } from '../../src/spinners/PulseSpinner';
import { RingSpinner } from '../../src/spinners/RingSpinner';
import { Skeleton } from '../../src/spinners/Skeleton';
import { SpokesSpinner } from '../../src/spinners/SpokesSpinner';
import { sampleSales } from '../backend/sampleData';
import { Column, Row } from '../parts/layout';
import { expectAnimated } from './indicatorStories';
import '../../src/examples/ui/ui.css';

const meta = preview.meta({
  title: 'Indicators/In place',
  tags: ['!autodocs'],
  play: expectAnimated,
});

const small = [ArcSpinner, SpokesSpinner, DotsSpinner, BarsSpinner, PulseSpinner];

/** Beside text an indicator is `decorative`. At `1.15em` it follows the font. */
export const InALine = meta.story({
  render: () => (
    <Column style={{ width: 440 }}>
      {[12, 14, 20].map((fontSize) => (
        <div key={fontSize} style={{ fontSize }}>
          {small.map((Indicator, index) => (
            <span key={index} style={{ marginInlineEnd: '0.8em', whiteSpace: 'nowrap' }}>
              <Indicator size="1.15em" decorative /> Wait
            </span>
          ))}
        </div>
      ))}
    </Column>
  ),
});

export const InAButton = meta.story({
  render: () => (
    <Row style={{ gap: 10 }}>
      {small.map((Indicator, index) => (
        <button
          key={index}
          type="button"
          className="ui-button"
          data-primary={index === 0 || undefined}
          aria-disabled
        >
          <Indicator size={16} decorative /> Saving
        </button>
      ))}
    </Row>
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('button', { name: 'Saving' })).toHaveLength(5);
  },
});

export const InAnInput = meta.story({
  render: () => (
    <Column style={{ position: 'relative', width: 280 }}>
      <input className="ui-input" aria-label="User name" defaultValue="ada.sample" />
      <SpokesSpinner
        size={16}
        label="Checking the name"
        style={{ position: 'absolute', top: 9, insetInlineEnd: 10 }}
      />
    </Column>
  ),
});

export const InACard = meta.story({
  render: () => (
    <Column>
      <Panel title="Profile">
        <div className="ui-line">
          <Skeleton shape="circle" decorative={false} label="Loading the profile" />
          <Skeleton lines={2} />
        </div>
        <Skeleton shape="block" />
      </Panel>
      <Panel title="sample.zip" aside={<DotsSpinner size={20} decorative />}>
        <ProgressBar color="var(--meanwhile-accent)" label="Uploading" />
      </Panel>
    </Column>
  ),
});

export const InATable = meta.story({
  render: () => (
    <Column style={{ width: 440 }}>
      <Panel title="Orders" aside={<ArcSpinner size={16} label="Loading the orders" />}>
        <table style={{ width: '100%', borderSpacing: '0 8px', tableLayout: 'fixed' }}>
          <thead>
            <tr>
              {['Customer', 'Date', 'Total'].map((name) => (
                <th key={name} className="ui-muted" style={{ fontWeight: 500, textAlign: 'start' }}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[85, 60, 75].map((width) => (
              <tr key={width}>
                {[width, 55, 40].map((share) => (
                  <td key={share}>
                    <Skeleton width={`${share}%`} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Panel>
    </Column>
  ),
});

/** Without a size, the ring covers whatever it is put in. */
export const FullPage = meta.story({
  render: () => (
    <Column style={{ position: 'relative', width: 520, padding: 16 }}>
      <div inert>
        <SalesScreen {...sampleSales} />
      </div>
      <RingSpinner
        ringsRadiusMax={12}
        ringsRadiusMin={8}
        ringsStrokeWidth={1}
        backgroundColor="rgb(15 18 32 / 0.85)"
        style={{ position: 'absolute', inset: 0, borderRadius: 14 }}
      />
    </Column>
  ),
});

export const ChartShaped = meta.story({
  render: () => (
    <Row>
      <Column style={{ width: 280 }}>
        <Panel title="Revenue">
          <ChartSkeleton />
        </Panel>
      </Column>
      <Column style={{ width: 280 }}>
        <Panel title="Revenue">
          <Chart revenue={sampleSales.revenue} />
        </Panel>
      </Column>
    </Row>
  ),
});
