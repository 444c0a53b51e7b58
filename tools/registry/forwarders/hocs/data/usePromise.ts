export { usePromise } from '../../waits/data/usePromise';
