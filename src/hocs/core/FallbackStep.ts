import type { Both, Guard, KeysOf, Misfit, Step, Supply, WrongKeys } from './Hoc';
import type { None } from '../../waits/core/None';

type Unfit<Key> = Key extends 'error'
  ? "the fallback has to take 'error' as unknown, since anything can be thrown"
  : Key extends 'retry'
    ? "the fallback has to take 'retry' as a function without arguments, which may be missing"
    : `the fallback cannot take what it is given as '${Key & string}'`;

/** The caller must pass the props that a fallback component needs, except those that the HOC provides. */
export declare class FallbackStep<Props, Given = None> extends Step {
  outer: Both<
    this['inner'],
    Supply<Props, Given> extends infer Left
      ? [Left] extends [Misfit]
        ? Misfit<Unfit<WrongKeys<Props, Given>>>
        : Left
      : never
  >;
  guards: Exclude<this['innerGuards'], Guard<KeysOf<Props>>>;
  passes: true;
}
