import {
  Description,
  Heading,
  Markdown,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { useData } from '../src/hocs/data/useData';
import type { Item } from '../tools/registry/items.js';
import { customProperties } from './customProperties';
import { Install } from './Install';
import { DocsControls } from './workshop/controls/DocsControls';
import { findItem } from './workshop/findItem';

function CustomProperties({ files }: Item): ReactElement | null {
  const rows = customProperties(files).map(
    ([name, fallback]) => `| \`${name}\` | ${fallback ? `\`${fallback}\`` : 'Unset'} |`,
  );
  if (rows.length === 0) return null;
  return (
    <>
      <Heading>CSS custom properties</Heading>
      <Markdown>
        {[
          'Set them on it, or on any element around it.\n',
          '| Property | Default |',
          '| - | - |',
          ...rows,
        ].join('\n')}
      </Markdown>
    </>
  );
}

/** Each story appears once, so that no two on a page share a backend. */
export function DocsPage(): ReactElement {
  const { title } = useOf('meta', ['meta']).preparedMeta;
  const item = useData({ key: title.split('/').at(-1), load: findItem }).data;
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <DocsControls />
      {item && <CustomProperties {...item} />}
      {item && <Install {...item} />}
      <Stories includePrimary={false} />
    </>
  );
}
