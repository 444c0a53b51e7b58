export { LoadingGate, type LoadingGateProps, type LoadingOptions, type SkeletonElement } from '../../waits/loading/LoadingGate';
