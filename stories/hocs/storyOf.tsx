import type { FC, ReactElement } from 'react';
import { Column } from '../parts/layout';
import { codeOf, findDemo, SURROUNDINGS } from './sources';

/**
 * Spread into the story of a hook or a component that lives on a HOC's page. Give the story the
 * export's `name` too: the sidebar's search only sees a name that is written out.
 */
export function storyOf<Props extends object>(
  name: string,
  Demo: FC<Props>,
): { render: (args: Props) => ReactElement; parameters: object } {
  const { demoName, file, description } = findDemo(name);
  const [, props = ''] =
    new RegExp(String.raw`function ${demoName}\((?:\{([^}]*)\})?`).exec(file) ?? [];
  return {
    render: (args) => (
      <Column>
        <Demo {...args} />
      </Column>
    ),
    parameters: {
      isExport: true,
      controls: { include: [...(props.match(/\w+/g) ?? []), ...SURROUNDINGS] },
      docs: {
        description: { story: description },
        ...codeOf(name),
      },
    },
  };
}
