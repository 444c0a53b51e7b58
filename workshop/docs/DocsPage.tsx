import {
  Description,
  DocsContext,
  DocsStory,
  Heading,
  Markdown,
  Primary,
  Source,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { Fragment, useContext, useEffect, useReducer, type ReactElement } from 'react';
import { STORY_ARGS_UPDATED } from 'storybook/internal/core-events';
import { useData } from '../../src/waits/data/useData';
import type { Item } from './Item';
import { customProperties } from './customProperties';
import { Install } from './Install';
import { ReferenceTables } from './ReferenceTables';
import { ChainView } from '../chain/ChainView';
import { DocsControls } from '../controls/DocsControls';
import { elementCode, nameOf } from '../handoff/code';
import { hasUsage } from '../handoff/hasUsage';
import { findItem } from './findItem';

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
  const { title, parameters, component } = useOf('meta', ['meta']).preparedMeta;
  const name = title.split('/').at(-1) ?? '';
  const item = useData({
    key: [name, nameOf(component)],
    load: (names) => findItem(...names),
  }).data;
  const docs = useContext(DocsContext);
  const [primary, ...others] = docs.componentStories();
  // Storybook only writes a code sample anew when the page renders.
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    docs.channel.on(STORY_ARGS_UPDATED, refresh);
    return () => docs.channel.off(STORY_ARGS_UPDATED, refresh);
  }, [docs]);
  return (
    <>
      <Title />
      <Description />
      <Primary />
      {primary && item && item.title === nameOf(component) && hasUsage(parameters) && (
        <Source
          dark
          language="jsx"
          code={elementCode(item.title, docs.getStoryContext(primary).args)}
        />
      )}
      {primary && <ChainView storyId={primary.id} />}
      <DocsControls />
      {parameters.isHoc && <ReferenceTables name={name} isHoc />}
      {item && <CustomProperties {...item} />}
      {item && <Install {...item} />}
      {others.length > 0 && <Heading>Stories</Heading>}
      {others.map((story) => (
        <Fragment key={story.id}>
          <DocsStory of={story.moduleExport} expanded __forceInitialArgs />
          {story.parameters.isExport && <ReferenceTables name={story.name} />}
        </Fragment>
      ))}
    </>
  );
}
