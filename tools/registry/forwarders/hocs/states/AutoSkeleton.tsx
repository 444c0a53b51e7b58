export { AutoSkeleton, type AutoSkeletonProps } from '../../waits/skeleton/AutoSkeleton';
