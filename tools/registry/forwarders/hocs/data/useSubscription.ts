export { useSubscription, type Observer, type Subscribable, type ValueOf } from '../../waits/data/useSubscription';
