export { withMutation, type Mutate, type MutationOptions } from './withMutation';
export { withQuery, type QueryControls, type QueryOptions } from './withQuery';

// Lets the compiler name inferred types when it writes an app's declarations.
export type {} from '../inferred';
