export type { IndicatorProps, ProgressProps } from './spinners/Indicator';
export { ArcSpinner, type ArcSpinnerProps } from './spinners/ArcSpinner';
export { BarsSpinner, type BarsSpinnerProps } from './spinners/BarsSpinner';
export { DotsSpinner, type DotsSpinnerProps } from './spinners/DotsSpinner';
export { ProgressBar, type ProgressBarProps } from './spinners/ProgressBar';
export { PulseSpinner, type PulseSpinnerProps } from './spinners/PulseSpinner';
export { Skeleton, type SkeletonProps } from './spinners/Skeleton';
export { SpokesSpinner, type SpokesSpinnerProps } from './spinners/SpokesSpinner';
export { TextShimmer, type TextShimmerProps } from './spinners/TextShimmer';
export { RingSpinner, type RingSpinnerProps } from './spinners/RingSpinner';
export { ringSpinnerSvg } from './spinners/ringSpinnerSvg';
export { WheelSpinner, type WheelSpinnerProps } from './spinners/WheelSpinner';
export { wheelSpinnerSvg } from './spinners/wheelSpinnerSvg';

export { branch } from './hocs/core/branch';
export { compose } from './hocs/core/compose';
export { createHoc, type HocOptions, type Render } from './hocs/core/createHoc';
export { getDisplayName } from './hocs/core/getDisplayName';
export type { Hoc, HocOf } from './hocs/core/Hoc';
export { pipe } from './hocs/core/pipe';
export { pure } from './hocs/core/pure';
export { renderComponent } from './hocs/core/renderComponent';
export { renderIf } from './hocs/core/renderIf';
export { renderNothing } from './hocs/core/renderNothing';

export { defaultProps } from './hocs/props/defaultProps';
export { lifecycle, type LifecycleMethods } from './hocs/props/lifecycle';
export { mapProps } from './hocs/props/mapProps';
export { renameProp } from './hocs/props/renameProp';
export { withHandlers } from './hocs/props/withHandlers';
export { withHook } from './hocs/props/withHook';
export { withProps } from './hocs/props/withProps';
export { withPropsOnChange } from './hocs/props/withPropsOnChange';
export { withState, type SetState } from './hocs/props/withState';
export { withStateHandlers, type StateHandlers } from './hocs/props/withStateHandlers';

export { Async, type AsyncProps, type Sample } from './waits/async/Async';
export { AsyncBoundary, type AsyncBoundaryProps } from './waits/async/AsyncBoundary';
export type { AsyncSource, DataOf } from './waits/async/AsyncSource';
export { useAsync, type AsyncResult, type UseAsyncOptions } from './waits/async/useAsync';
export { AutoSkeleton, type AutoSkeletonProps } from './waits/skeleton/AutoSkeleton';
export { ErrorBoundary, type ErrorBoundaryProps } from './waits/error/ErrorBoundary';
export { ErrorMessage } from './waits/error/ErrorMessage';
export type { ErrorMessageProps, ErrorProps, Fallback } from './waits/core/Fallback';
export { Loading, type LoadingProps } from './waits/loading/Loading';
export {
  LoadingGate,
  type LoadingGateProps,
  type LoadingOptions,
} from './waits/loading/LoadingGate';
export {
  MeanwhileProvider,
  type MeanwhileProviderProps,
  type Texts,
} from './waits/provider/MeanwhileProvider';
export { PageProgress, type PageProgressProps } from './waits/page-bar/PageProgress';
export {
  PendingButton,
  type PendingButtonProps,
  type PendingProps,
} from './waits/button/PendingButton';
export {
  Placeholder,
  type PlaceholderOptions,
  type PlaceholderProps,
  type PlaceholderSignals,
} from './waits/loading/Placeholder';
export { ForceState, type ForcedState, type ForceStateProps } from './waits/inspect/ForceState';
export { retryableLazy } from './waits/lazy/retryableLazy';
export {
  usePending,
  type Pending,
  type PendingOptions,
  type PendingOutcome,
} from './waits/button/usePending';
export { useWaitReason, type WaitReason } from './waits/timing/useWaitReason';
export { useDelay } from './waits/timing/useDelay';
export { useDelayedLoading, type Timing } from './waits/timing/useDelayedLoading';
export { useIsSample } from './waits/skeleton/useIsSample';
export { withDelay, type DelayOptions } from './hocs/states/withDelay';
export { withError, type ErrorOptions } from './hocs/states/withError';
export { withErrorBoundary, type ErrorBoundaryOptions } from './hocs/states/withErrorBoundary';
export { withLoading, type WithLoadingProps } from './hocs/states/withLoading';
export { withPending } from './hocs/states/withPending';
export { withPlaceholder } from './hocs/states/withPlaceholder';
export { withSkeleton, type SkeletonOptions } from './hocs/states/withSkeleton';
export { withSuspense, type SuspenseOptions } from './hocs/states/withSuspense';

export type { AsyncOptions, DataControls, PassedStates } from './hocs/data/AsyncOptions';
export { fetchJson, type ResponseError } from './waits/data/fetchJson';
export { Promised, type PromisedOptions } from './hocs/data/Promised';
export { useData, type Load } from './waits/data/useData';
export type { AsyncState } from './waits/data/useLatestAnswer';
export { usePromise } from './waits/data/usePromise';
export { useSubscription, type Observer, type Subscribable } from './waits/data/useSubscription';
export { withAsync } from './hocs/data/withAsync';
export { withData, type DataOptions } from './hocs/data/withData';
export { withPromise } from './hocs/data/withPromise';
export { withSubscription, type SubscriptionOptions } from './hocs/data/withSubscription';

export { Authorized, type AuthorizedProps } from './hocs/access/Authorized';
export {
  AuthProvider,
  useAuth,
  type Auth,
  type AuthProviderProps,
  type AuthUser,
} from './hocs/access/AuthProvider';
export { withAuth, type AuthOptions, type AuthProps } from './hocs/access/withAuth';
export { withPermission, type PermissionOptions } from './hocs/access/withPermission';

export { ThemeProvider, useTheme, type ThemeProviderProps } from './hocs/theme/ThemeProvider';
export { themes, type Theme } from './hocs/theme/themes';
export { withTheme, type ThemeProps } from './hocs/theme/withTheme';

export {
  AnalyticsProvider,
  useTrack,
  type AnalyticsProviderProps,
  type Track,
} from './hocs/telemetry/AnalyticsProvider';
export { useAnalytics } from './hocs/telemetry/useAnalytics';
export { useLogger, type Log } from './hocs/telemetry/useLogger';
export { useTracking } from './hocs/telemetry/useTracking';
export { VisibilityTracker, type VisibilityTrackerProps } from './hocs/telemetry/VisibilityTracker';
export { withAnalytics, type AnalyticsOptions } from './hocs/telemetry/withAnalytics';
export { withLogger, type LoggerOptions } from './hocs/telemetry/withLogger';
export { withTracking, type TrackingProps } from './hocs/telemetry/withTracking';
export {
  withVisibilityTracking,
  type VisibilityOptions,
} from './hocs/telemetry/withVisibilityTracking';

export { useWindowSize, type WindowSize } from './hocs/viewport/useWindowSize';
export {
  withWindowSize,
  type WindowSizeOptions,
  type WindowSizeProps,
} from './hocs/viewport/withWindowSize';

// Lets the compiler name inferred types when it writes an app's declarations.
export type {} from './inferred';
