export { useIsSample } from '../../waits/skeleton/useIsSample';
