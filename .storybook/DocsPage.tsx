import { Controls, Description, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { Install } from './Install';

/** Each story appears once, so that no two on a page share a backend. */
export function DocsPage(): ReactElement {
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Controls />
      <Install />
      <Stories includePrimary={false} />
    </>
  );
}
