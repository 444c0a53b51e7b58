import type { CSSProperties, FC, ReactElement } from 'react';
import { Panel } from '../../src/examples/ui/Panel';
import { Column } from './layout';

/** A decorator that gives a story a width, and with a `title` a panel. */
export function inBox(style: CSSProperties, title?: string): (Story: FC) => ReactElement {
  return function Boxed(Story) {
    return (
      <Column style={style}>
        {title ? (
          <Panel title={title}>
            <Story />
          </Panel>
        ) : (
          <Story />
        )}
      </Column>
    );
  };
}
