export { ErrorBoundary, type ErrorBoundaryProps } from '../../waits/error/ErrorBoundary';
