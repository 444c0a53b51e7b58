import {
  GLOBALS_UPDATED,
  SET_CURRENT_STORY,
  STORY_ARGS_UPDATED,
  STORY_RENDERED,
} from 'storybook/internal/core-events';
import { buildArgsParam } from 'storybook/internal/router';
import type { API } from 'storybook/manager-api';
import type { Field } from '../controls/fields';
import type { Args } from '../messages';
import { muteUnsafeArgsWarning } from '../storybookInternals';
import { decodeShare, encodeShare, PREFIX } from './shareLink';

/** The end of a share link, from a link or from the address bar, which has the same in its query. */
function shareIn({ hash, search }: URL | Location): string | undefined {
  const inQuery = new URLSearchParams(search).get('share');
  return hash.startsWith(PREFIX) ? hash : inQuery ? PREFIX + inQuery : undefined;
}

/** Args that the address has brought, until their story is there to take them. */
let waiting = shareIn(location);
// Storybook would write its query behind a fragment.
if (location.hash.startsWith(PREFIX)) history.replaceState(history.state, '', location.search);

/** The props of the current story, if it is about an indicator. A link then lists all that are set. */
function indicatorProps(api: API): string[] | undefined {
  const fields = api.getCurrentParameter<Field[] | undefined>('fields');
  return api.getCurrentParameter('indicator') ? fields?.map(({ name }) => name) : undefined;
}

function restore(api: API, share: string): void {
  const notify = (headline: string, subHeadline: string): void =>
    api.addNotification({ id: 'meanwhile/share', content: { headline, subHeadline } });
  const story = api.getCurrentStoryData();
  if (story.type !== 'story') return;
  const props = indicatorProps(api);
  const restored = decodeShare(share, props ?? Object.keys({ ...story.argTypes, ...story.args }));
  if ('problem' in restored) {
    api.resetStoryArgs(story);
    return notify('The share link was not applied', restored.problem);
  }
  const unset = Object.fromEntries(props?.map((prop) => [prop, undefined]) ?? []);
  api.updateStoryArgs(story, { ...unset, ...restored.args });
  if (restored.ignored.length > 0)
    notify(
      'Part of the share link was left out',
      `This story cannot take: ${restored.ignored.join(', ').slice(0, 200)}`,
    );
}

/** On the way to a heading, Storybook writes the query behind the fragment. Whether that had to be put right. */
function repairFragment(api: API): boolean {
  const [anchor = '', ...params] = location.hash.split('&');
  if (params.length === 0) return false;
  const [path, ...before] = location.search.split('&');
  const kept = [...before, ...params].filter((param) => !/^(args|share)=/.test(param));
  const latest = new Map(kept.map((param) => [param.split('=')[0], param]));
  const search = [path, ...latest.values()].join('&');
  api.navigateUrl(search === location.search ? anchor : search + anchor, { replace: true });
  return true;
}

function write(api: API): void {
  if (repairFragment(api) || waiting) return;
  const story = api.getCurrentStoryData();
  const { args = {}, initialArgs = {} }: { args?: Args; initialArgs?: Args } =
    story?.type === 'story' ? story : {};
  const changed = Object.keys({ ...initialArgs, ...args }).filter(
    (prop) => JSON.stringify(args[prop]) !== JSON.stringify(initialArgs[prop]),
  );
  const share = changed.length > 0 ? encodeShare(args, indicatorProps(api) ?? changed) : undefined;
  if (share === shareIn(location)) return;
  api.applyQueryParams(
    { args: buildArgsParam(initialArgs, args) || null, share: share?.slice(PREFIX.length) ?? null },
    { replace: true },
  );
}

/**
 * Keeps a story's args in the address, and takes them from a link, a reload or Back. Storybook does that too,
 * but leaves out any value with a point, a bracket or an accent in it.
 */
export function syncArgsWithUrl(api: API): void {
  muteUnsafeArgsWarning();

  function arrive(): void {
    const share = waiting;
    waiting = undefined;
    if (share) restore(api, share);
    else writeSoon();
  }
  // Safari allows only ten changes of the address in a second.
  let timer: number | undefined;
  function writeSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => write(api), 120);
  }

  let shown: string | undefined;
  api.on(STORY_RENDERED, (storyId: string) => {
    shown = storyId;
    if (storyId === api.getUrlState().storyId) arrive();
  });
  api.on(STORY_ARGS_UPDATED, writeSoon);
  api.on(GLOBALS_UPDATED, () => repairFragment(api));
  api.on(SET_CURRENT_STORY, ({ storyId, viewMode }: { storyId: string; viewMode: string }) => {
    if (storyId !== shown) shown = undefined;
    if (viewMode !== 'story') waiting = undefined;
    write(api);
  });
  addEventListener('popstate', () => {
    clearTimeout(timer);
    waiting = shareIn(location);
    if (location.hash.startsWith(PREFIX)) api.navigateUrl(location.search, { replace: true });
    if (new URLSearchParams(location.search).get('path') === `/story/${shown}`) arrive();
  });
}
