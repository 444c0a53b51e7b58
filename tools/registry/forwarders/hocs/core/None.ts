export type { None } from '../../waits/core/None';
