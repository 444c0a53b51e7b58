import type { JSXElementConstructor, ReactElement, ReactNode } from 'react';
import { element, isComponent, loosen } from '../core/createHoc';
import type { Both, Guard, KeysOf, Misfit, None, Step, Supply, WrongKeys } from '../core/Hoc';

/** Text, an element, a component (which gets the outer props), or `null` for nothing. */
export type Fallback<Props = None> = string | ReactElement | JSXElementConstructor<Props> | null;

/** What a fallback for an error gets, beside the outer props. */
export interface ErrorProps {
  /** What went wrong: an `Error`, a string or any object. */
  error: unknown;
  /** Tries again. */
  retry?: () => void;
}

/** What a fallback gets for an error that may stand beside content. */
export interface ErrorMessageProps extends ErrorProps {
  /**
   * Whether a retry that the user asked for is under way.
   * @default false
   */
  retrying?: boolean;
}

type Unfit<Key> = Key extends 'error'
  ? "the fallback has to take 'error' as unknown, since anything can be thrown"
  : Key extends 'retry'
    ? "the fallback has to take 'retry' as a function without arguments, which may be missing"
    : `the fallback cannot take what it is given as '${Key & string}'`;

/** The caller has to pass what a fallback component takes, apart from what the HOC gives it. */
export interface FallbackStep<Props, Given = None> extends Step {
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

/** `undefined` stays `undefined`, which asks for the default. */
export function renderFallback(fallback: Fallback<never> | undefined, props: object): ReactNode {
  return isComponent(fallback) ? element(loosen(fallback), props, null) : fallback;
}
