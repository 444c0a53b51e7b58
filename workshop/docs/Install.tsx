import { Heading, Source } from '@storybook/addon-docs/blocks';
import { useState, type ReactElement } from 'react';
import type { Item, ItemFile } from './Item';
import { address } from './findItem';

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

/** How to copy a component into an app. */
export function Install(item: Item): ReactElement {
  return (
    <>
      <Heading>Install</Heading>
      <p>
        It adds {item.meta.lines.toLocaleString('en')} lines to your app, less those that other
        items have brought already.
      </p>
      <Source dark language="bash" code={`npx shadcn add ${address(item.name)}`} />
      <p>For an app in JavaScript:</p>
      <Source dark language="bash" code={`npx shadcn add ${address(`js/${item.name}`)}`} />
      <details className="workshop">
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
