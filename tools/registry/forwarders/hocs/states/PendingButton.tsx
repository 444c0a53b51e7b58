export { PendingButton, type PendingButtonProps, type PendingProps } from '../../waits/button/PendingButton';
