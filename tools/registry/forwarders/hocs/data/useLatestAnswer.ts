export type { AsyncState, KeyIfUsed, Outcome } from '../../waits/data/useLatestAnswer';
