import type { Fingerprints, TracedBuild } from './readFingerprints.ts';

function some(files: string[]): string {
  const [first, ...others] = [...new Set(files)].map((file) => file.replace(/^(\.\.\/)+/, ''));
  if (others.length < 2) return [first, ...others].join(' and ');
  return `${first} and ${others.length} other files`;
}

/** Gives a function that says why a story's hash in the build `now` is not what it was in a build with these `files`. `since` says when that was. */
export function explainChanges(
  files: Fingerprints['files'],
  now: TracedBuild,
  since: string = '',
): (storyId: string) => string {
  const { filesOf } = now;
  if (!filesOf) return () => 'the build changed, and does not say which story loads what';
  const hasChanged = (file: string): boolean => files[file] !== now.files[file];
  const shared = [...now.shared].filter(hasChanged);
  const gone = Object.keys(files).filter((file) => !(file in now.files));
  return (id) => {
    if (shared.length > 0) return `${some(shared)} changed${since}, which can affect any story`;
    const own = filesOf(id).filter(hasChanged);
    if (own.length > 0) return `${some(own)} changed${since}`;
    return gone.length > 0
      ? `${some(gone)} is no longer loaded`
      : 'a package or generated code changed, or the bundler split the code differently';
  };
}
