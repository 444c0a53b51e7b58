export { withMutation, type Mutate, type MutationOptions } from './withMutation';
export { withQuery, type QueryOptions } from './withQuery';
