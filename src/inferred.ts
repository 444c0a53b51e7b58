// `meanwhile-ui/inferred`: the types that the compiler infers for a HOC and its result. It must be
// able to name them when it writes declarations for an app's exports. You never need to import
// them.
export type { AsyncSources } from './waits/async/AsyncSource';
export type { AuthSetup, AuthStep } from './hocs/access/withAuth';
export type { BranchStep } from './hocs/core/branch';
export type * from './hocs/core/BareHoc';
export type * from './hocs/core/Hoc';
export type { None } from './waits/core/None';
export type { ReplaceStep } from './hocs/core/renderComponent';
export type { ForeignStep, StepsOf } from './hocs/core/StepsOf';
export type { AsyncHoc, PassStep } from './hocs/data/AsyncOptions';
export type { PromisedComponent } from './hocs/data/Promised';
export type { KeyIfUsed, Outcome } from './waits/data/useLatestAnswer';
export type { ValueOf } from './waits/data/useSubscription';
export type { PromiseStep } from './hocs/data/withPromise';
export type { DefaultsStep } from './hocs/props/defaultProps';
export type { MapStep } from './hocs/props/mapProps';
export type { RenameStep } from './hocs/props/renameProp';
export type { Literal } from './hocs/props/withProps';
export type { EmptyStateStep } from './hocs/props/withState';
export type { FallbackStep } from './hocs/core/FallbackStep';
export type { IfSampleFits } from './hocs/core/IfSampleFits';
export type { SkeletonElement } from './waits/loading/LoadingGate';
export type { DelaySetup } from './hocs/states/withDelay';
export type { ErrorSetup, ErrorStep } from './hocs/states/withError';
export type { ErrorBoundarySetup } from './hocs/states/withErrorBoundary';
export type { LoadingSetup, LoadingStep } from './hocs/states/withLoading';
export type { PendingStep } from './hocs/states/withPending';
export type { PlaceholderSetup } from './hocs/states/withPlaceholder';
export type { SkeletonStep } from './hocs/states/withSkeleton';
export type { SuspenseSampleStep, SuspenseSetup, SuspenseSteps } from './hocs/states/withSuspense';
export type { AnalyticsSetup } from './hocs/telemetry/withAnalytics';
