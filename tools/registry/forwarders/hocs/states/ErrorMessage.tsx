export { ErrorMessage } from '../../waits/error/ErrorMessage';
