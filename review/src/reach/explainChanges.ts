import type { Fingerprints, TracedBuild } from './readFingerprints.ts';

function some(files: string[]): string {
  const [first, ...others] = [...new Set(files)];
  if (others.length < 2) return [first, ...others].join(' and ');
  return `${first} and ${others.length} other files`;
}

/** Gives a function that says why a story's hash in the build `now` is not what it was in a build with these `files`. */
export function explainChanges(
  files: Fingerprints['files'],
  now: TracedBuild,
): (storyId: string) => string {
  const { filesOf } = now;
  if (!filesOf) return () => 'the build changed, and does not say which story loads what';
  const hasChanged = (file: string): boolean => files[file] !== now.files[file];
  const shared = [...now.shared].filter(hasChanged);
  const gone = Object.keys(files).filter((file) => !(file in now.files));
  return (id) => {
    if (shared.length > 0) return `${some(shared)} changed, which any story can depend on`;
    const own = filesOf(id).filter(hasChanged);
    if (own.length > 0) return `${some(own)} changed`;
    return gone.length > 0 ? `${some(gone)} is gone` : 'a package or generated code changed';
  };
}
