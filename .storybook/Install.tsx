import { Heading, Source, useOf } from '@storybook/addon-docs/blocks';
import { useState, type ReactElement } from 'react';
import { fetchJson } from '../src/hocs/data/fetchJson';
import { useData } from '../src/hocs/data/useData';
import type { Item, ItemFile } from '../tools/registry/items.js';

/** Beside the preview, wherever the Storybook is hosted. */
const address = (name: string): string => new URL(`r/${name}.json`, location.href).href;

async function findItem(title?: string): Promise<Item | undefined> {
  const { items } = await fetchJson<{ items: Item[] }>(address('registry'));
  const found = items.find((item) => item.title === title);
  return found && fetchJson<Item>(address(found.name));
}

function File({ target, content }: ItemFile): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      style={{ margin: '4px 0 4px 16px' }}
    >
      <summary style={{ cursor: 'pointer', fontSize: 13 }}>{target}</summary>
      {isOpen && <Source dark language={target.endsWith('.css') ? 'css' : 'tsx'} code={content} />}
    </details>
  );
}

/** How to copy this page's component into an app, if it is in the registry. */
export function Install(): ReactElement | null {
  const { title } = useOf('meta', ['meta']).preparedMeta;
  const { data: item } = useData({ key: title.split('/').at(-1), load: findItem });
  if (!item) return null;
  return (
    <>
      <Heading>Install</Heading>
      <Source dark language="bash" code={`npx shadcn add ${address(item.name)}`} />
      <details>
        <summary style={{ cursor: 'pointer', fontSize: 14 }}>
          Or copy {item.files.length} files by hand
        </summary>
        {item.dependencies.length > 0 && (
          <Source dark language="bash" code={`npm install "${item.dependencies.join('" "')}"`} />
        )}
        {item.files.map((file) => (
          <File key={file.path} {...file} />
        ))}
      </details>
    </>
  );
}
