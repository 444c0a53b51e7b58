// Where the code of each file went, for files that a release had and that are no longer at that path.
// An update uses this to carry an app's edits along, and forwarding files are generated from it.
// Paths are relative to `src`. When a file moves again, change every line that ends at it.

/**
 * Files that the package exported something from. Apps import these by path, so they get a forwarding file.
 * @type {Record<string, string>}
 */
export const MOVED_EXPORTS = {
  'hocs/core/None.ts': 'waits/core/None.ts',
  'hocs/data/fetchJson.ts': 'waits/data/fetchJson.ts',
  'hocs/data/useData.ts': 'waits/data/useData.ts',
  'hocs/data/useLatestAnswer.ts': 'waits/data/useLatestAnswer.ts',
  'hocs/data/usePromise.ts': 'waits/data/usePromise.ts',
  'hocs/data/useSubscription.ts': 'waits/data/useSubscription.ts',
  'hocs/states/AutoSkeleton.tsx': 'waits/skeleton/AutoSkeleton.tsx',
  'hocs/states/ErrorBoundary.tsx': 'waits/error/ErrorBoundary.tsx',
  'hocs/states/ErrorMessage.tsx': 'waits/error/ErrorMessage.tsx',
  'hocs/states/Fallback.ts': 'waits/core/Fallback.ts',
  'hocs/states/Loading.tsx': 'waits/loading/Loading.tsx',
  'hocs/states/LoadingGate.tsx': 'waits/loading/LoadingGate.tsx',
  'hocs/states/MeanwhileProvider.tsx': 'waits/provider/MeanwhileProvider.tsx',
  'hocs/states/PageProgress.tsx': 'waits/page-bar/PageProgress.tsx',
  'hocs/states/PendingButton.tsx': 'waits/button/PendingButton.tsx',
  'hocs/states/Placeholder.tsx': 'waits/loading/Placeholder.tsx',
  'hocs/states/useDelay.ts': 'waits/timing/useDelay.ts',
  'hocs/states/useDelayedLoading.ts': 'waits/timing/useDelayedLoading.ts',
  'hocs/states/useIsSample.ts': 'waits/skeleton/useIsSample.ts',
};

/**
 * Every move, private files included. Several old files may have become one.
 * @type {Record<string, string>}
 */
export const MOVES = {
  ...MOVED_EXPORTS,
  'hocs/core/HostNodes.ts': 'waits/core/HostNodes.ts',
  'hocs/core/Roots.ts': 'waits/core/Roots.ts',
  'hocs/core/isComponent.ts': 'waits/core/isComponent.ts',
  'hocs/core/isPromise.ts': 'waits/core/isPromise.ts',
  'hocs/core/sameKey.ts': 'waits/core/sameKey.ts',
  'hocs/core/useCarried.ts': 'waits/core/useCarried.ts',
  'hocs/core/useLatest.ts': 'waits/core/useLatest.ts',
  'hocs/data/useStates.ts': 'waits/async/useStates.ts',
  'hocs/data/readers/readHook.ts': 'waits/async/readSource.ts',
  'hocs/data/readers/useHookState.ts': 'waits/async/useSource.ts',
  'hocs/data/readers/useStoreResets.ts': 'waits/async/useStoreResets.ts',
  'hocs/states/AnyPendingButton.tsx': 'waits/button/AnyPendingButton.tsx',
  'hocs/states/AutoSkeleton.css': 'waits/skeleton/AutoSkeleton.css',
  'hocs/states/BareArc.tsx': 'waits/button/BareArc.tsx',
  'hocs/states/Covered.css': 'waits/loading/Covered.css',
  'hocs/states/Covered.tsx': 'waits/loading/Covered.tsx',
  'hocs/states/ErrorMessage.css': 'waits/error/ErrorMessage.css',
  'hocs/states/FieldWatch.ts': 'waits/core/FocusKeeper.ts',
  'hocs/states/Loading.css': 'waits/loading/Loading.css',
  'hocs/states/PageProgress.css': 'waits/page-bar/PageProgress.css',
  'hocs/states/PendingButton.css': 'waits/button/PendingButton.css',
  'hocs/states/SampleWait.tsx': 'waits/loading/DelayedSuspense.tsx',
  'hocs/states/announceWait.ts': 'waits/timing/announceWait.ts',
  'hocs/states/checkedMs.ts': 'waits/timing/checkedMs.ts',
  'hocs/states/joinSharedClock.ts': 'waits/loading/joinSharedClock.ts',
  'hocs/states/renderError.ts': 'waits/error/renderError.ts',
  'hocs/states/renderFallback.tsx': 'waits/core/renderFallback.tsx',
  'hocs/states/renderLoading.ts': 'waits/loading/renderLoading.ts',
  'hocs/states/rethrowSignal.ts': 'waits/error/rethrowSignal.ts',
  'hocs/states/useAnnouncement.ts': 'waits/timing/useAnnouncement.ts',
  'hocs/states/useDefaults.ts': 'waits/provider/useDefaults.ts',
  'hocs/states/useFallbacks.ts': 'waits/provider/useFallbacks.ts',
  'hocs/states/useFormWait.ts': 'waits/button/useFormWait.ts',
  'hocs/states/useFromServer.ts': 'waits/core/useFromServer.ts',
  'hocs/states/useOwner.ts': 'waits/core/useOwner.ts',
  'hocs/states/usePending.ts': 'waits/button/usePending.ts',
  'hocs/states/useReveal.tsx': 'waits/loading/useReveal.tsx',
  'hocs/states/useWait.css': 'waits/loading/useWait.css',
  'hocs/states/useWait.tsx': 'waits/loading/useWait.tsx',
  'hocs/states/BareRing.tsx': 'waits/loading/BareRing.tsx',
};
