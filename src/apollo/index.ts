export { withMutation, type Mutate, type MutationOptions } from './withMutation';
export { withQuery, type QueryControls, type QueryOptions } from './withQuery';

// Shows the compiler where it can find a name for each type that it infers.
export type {} from '../inferred';
