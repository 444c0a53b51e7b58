import { Controls as UsualControls, DocsContext } from '@storybook/addon-docs/blocks';
import { useContext, useEffect, useState, type ReactElement } from 'react';
import { STORY_ARGS_UPDATED, UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import { useData } from '../../src/waits/data/useData';
import { useBrand } from '../brand/useBrand';
import { useDocsMode } from '../docs/ThemedDocs';
import { indicatorsByName } from '../indicatorsByName';
import type { Field } from './fields';
import type { Args } from '../messages';
import '../workshop.css';
import { Controls } from './Controls';

/** On a docs page: our controls for a story with `fields`, and Storybook's own for any other. */
export function DocsControls(): ReactElement {
  const context = useContext(DocsContext);
  const story = context.storyById();
  const fields: Field[] | undefined = story.parameters.fields;
  const [args, setArgs] = useState<Args>(() => context.getStoryContext(story).args);
  useEffect(() => {
    const listen = (update: { storyId: string; args: Args }): void => {
      if (update.storyId === story.id) setArgs(update.args);
    };
    context.channel.on(STORY_ARGS_UPDATED, listen);
    return () => context.channel.off(STORY_ARGS_UPDATED, listen);
  }, [context, story.id]);
  const [brand, mode] = [useBrand(), useDocsMode()];
  const subject = indicatorsByName.get(story.parameters.indicator);
  const { data: notes } = useData({
    key: JSON.stringify(subject && [subject.name, args]),
    load: async () => subject && (await import('./usableArgs')).usableArgs(subject, args).notes,
  });

  if (!fields) return <UsualControls />;
  return (
    <div className="sb-unstyled workshop-page">
      <Controls
        isExplained
        fields={fields}
        argTypes={story.argTypes}
        args={args}
        notes={notes}
        brand={brand}
        mode={mode}
        onChange={(updatedArgs) =>
          context.channel.emit(UPDATE_STORY_ARGS, { storyId: story.id, updatedArgs })
        }
      />
    </div>
  );
}
