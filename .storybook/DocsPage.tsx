import { Controls, Description, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Each story appears once, so that no two on a page share a backend. */
export function DocsPage(): ReactElement {
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Controls />
      <Stories includePrimary={false} />
    </>
  );
}
