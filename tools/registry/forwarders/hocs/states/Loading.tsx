export { Loading, type LoadingProps } from '../../waits/loading/Loading';
