export type { ErrorMessageProps, ErrorProps, Fallback } from '../../waits/core/Fallback';
