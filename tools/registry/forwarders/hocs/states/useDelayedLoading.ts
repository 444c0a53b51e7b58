export { useDelayedLoading, type Timing } from '../../waits/timing/useDelayedLoading';
