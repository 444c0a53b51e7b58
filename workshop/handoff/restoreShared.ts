import { STORY_RENDERED } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';
import type { Field } from '../controls/fields';
import { decodeShare, PREFIX } from './shareLink';

// Read at once, since Storybook rewrites the address as it starts.
const openedWith = location.hash;

function restore(api: API, hash: string): void {
  const notify = (headline: string, subHeadline: string): void =>
    api.addNotification({ id: 'meanwhile/share', content: { headline, subHeadline } });
  const story = api.getCurrentStoryData();
  const name = api.getCurrentParameter<string | undefined>('indicator');
  if (story.type !== 'story' || !name)
    return notify('The share link was not applied', 'This story is not about an indicator.');

  const props = (api.getCurrentParameter<Field[] | undefined>('fields') ?? []).map(
    (field) => field.name,
  );
  const restored = decodeShare(hash, props);
  if ('problem' in restored) {
    api.resetStoryArgs(story);
    return notify('The share link was not applied', restored.problem);
  }
  // A prop that the link leaves out was unset, even if the story sets it.
  api.updateStoryArgs(story, Object.fromEntries(props.map((prop) => [prop, restored.args[prop]])));
  if (restored.ignored.length > 0) {
    notify(
      'Part of the share link was left out',
      `${name} cannot take: ${restored.ignored.join(', ').slice(0, 200)}`,
    );
  }
}

/** Applies the args in a share link, when the page opens with one or one is pasted into it. */
export function restoreShared(api: API): void {
  if (openedWith.startsWith(PREFIX)) api.once(STORY_RENDERED, () => restore(api, openedWith));
  addEventListener('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (hash.startsWith(PREFIX)) restore(api, hash);
  });
}
