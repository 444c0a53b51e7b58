import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { BASELINES, storyOf } from '../baselines.ts';
import { git } from '../git.ts';
import { approvalOf, commitBefore, filesChangedSince } from '../history.ts';
import { config, root } from '../project.ts';
import { readFingerprints, type TracedBuild } from '../reach/readFingerprints.ts';
import { STYLESHEET } from '../storybook/pathOf.ts';
import type { Snapshots } from '../Snapshots.ts';
import { filesFor, type Cause } from './Cause.ts';

/** Each takes a few runs of git, and nobody reads more. */
const MOST_CHECKED = 50;

const isTracked = (file: string): boolean =>
  existsSync(join(root, file)) && !!git(root, ['--literal-pathspecs', 'ls-files', '--', file]);

/**
 * A class or a rule can come to apply through an edit elsewhere, as when a story passes another `size`. Where
 * git shows that no file of a cause has changed, this says so, and names those that have.
 */
export function checkSources(
  causes: Cause[],
  { commit }: Snapshots,
  storybook: () => string,
): Cause[] {
  let build: TracedBuild | undefined;
  const isBaseline = (file: string): boolean => file.startsWith(`${BASELINES}/`);
  return causes.map((cause, place) => {
    const files = cause.sourceFiles;
    if (place >= MOST_CHECKED || files.length === 0) return cause;
    const [baseline = ''] = filesFor([cause]);
    const since = commit ?? approvalOf(baseline, 'HEAD');
    const changed = since ? filesChangedSince(since) : [];
    const others = changed.filter((file) => !isBaseline(file));
    // What was approved and not committed may be from any state of the sources.
    const isUnknown = !commit && changed.includes(posix.join(BASELINES, baseline));
    if (isUnknown || others.length === 0) return cause;
    if (files.some((file) => changed.includes(file) || !isTracked(file))) return cause;

    build ??= readFingerprints(storybook(), config.unusedOutput);
    const loaded = new Set([...(build.filesOf?.(storyOf(baseline)) ?? []), ...build.shared]);
    // The build does not list a deleted file, or a stylesheet that was compiled into another.
    const isUnlisted = (file: string): boolean =>
      !build?.files[file] && (STYLESHEET.test(file) || !existsSync(join(root, file)));
    const built = others.filter((file) => loaded.has(file) || isUnlisted(file));
    // The baseline may be much older than the work under review.
    const recent = commit ? [] : filesChangedSince(commitBefore());
    const likeliest = built.filter((file) => recent.includes(file));
    const isSameKind = (file: string): number =>
      Number(STYLESHEET.test(file) === files.some((one) => STYLESHEET.test(one)));
    const suspects = ([likeliest, built].find(({ length }) => length > 0) ?? others).toSorted(
      (a, b) => isSameKind(b) - isSameKind(a),
    );
    const names = [...suspects.slice(0, 3), ...(suspects.length > 3 ? ['another file'] : [])];
    const edit = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
    return {
      ...cause,
      sources: [`${edit}. It shows in ${cause.sources[0]}, which has not changed`],
    };
  });
}
