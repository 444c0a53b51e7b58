export { PageProgress, type PageProgressProps } from '../../waits/page-bar/PageProgress';
