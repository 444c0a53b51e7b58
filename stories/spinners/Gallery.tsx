import type { ReactElement } from 'react';
import { TextShimmer } from '../../src/spinners/TextShimmer';
import { Row, Specimen } from '../parts/layout';
import { allIndicators } from '../../workshop/allIndicators';
import { documentedProps } from '../../workshop/controls/documentedProps';

export interface GalleryProps {
  /** The size of each, in px. */
  size: number;
  /** The colour of each. */
  color?: string;
  /** How fast each runs, against its own default. */
  speed: number;
}

/** Every indicator side by side, with one size, colour and speed. */
export function Gallery({ size, color = 'currentColor', speed }: GalleryProps): ReactElement {
  return (
    <Row
      style={{
        display: 'grid',
        gridTemplateColumns: `repeat(auto-fit, ${Math.max(size, 88)}px)`,
        justifyContent: 'center',
        width: 5 * Math.max(size, 88) + 96,
        maxWidth: '100%',
        gap: '40px 24px',
      }}
    >
      {allIndicators.map(({ name, Indicator }) => {
        const duration = (Number.parseFloat(String(documentedProps(name).duration)) * 1000) / speed;
        const own = { RingSpinner: { backgroundColor: 'transparent' }, Skeleton: { lines: 2 } }[
          name
        ];
        return (
          <Specimen key={name} caption={name}>
            <Indicator size={size} color={color} duration={Math.round(duration)} {...own} />
          </Specimen>
        );
      })}
      <Specimen caption="TextShimmer">
        <TextShimmer color={color} duration={Math.round(2000 / speed)}>
          Thinking…
        </TextShimmer>
      </Specimen>
    </Row>
  );
}
