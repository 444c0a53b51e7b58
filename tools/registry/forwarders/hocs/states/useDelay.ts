export { useDelay } from '../../waits/timing/useDelay';
