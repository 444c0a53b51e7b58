import type { FC, JSXElementConstructor } from 'react';
import type { AnyHoc, Guard, KeysOf, Misfit, Step, Without } from './Hoc';
import type { None } from '../../waits/core/None';

export type { AnyHoc };

/** The props that a HOC from another library requires, whatever it wraps. */
type ForeignNeeds<Foreign> = Foreign extends (
  ...args: infer _
) => JSXElementConstructor<infer Needs>
  ? unknown extends Needs
    ? None
    : Without<Needs, 'ref' | 'key'>
  : never;

/** Whether that HOC supplies `Key`, so that the caller may leave it out. */
type Supplies<Foreign, Props, Key extends keyof Props> = Foreign extends (
  Component: FC<Required<Pick<Props, Key>> & Omit<Props, Key>>,
) => JSXElementConstructor<Omit<Props, Key> & ForeignNeeds<Foreign>>
  ? true
  : false;

/** An overloaded HOC such as `memo` appears to supply every prop. Treat it as supplying none. */
type ForeignInjects<Foreign, Props> =
  Supplies<Foreign, Props & { '~anything': true }, '~anything'> extends true
    ? never
    : {
        [Key in keyof Props]-?: Supplies<Foreign, Props, Key> extends true ? Key : never;
      }[keyof Props];

type ForeignOuter<Foreign, Props> = Foreign extends (Component: FC<Props>) => unknown
  ? Without<Props, ForeignInjects<Foreign, Props>> & ForeignNeeds<Foreign>
  : Misfit<'a HOC from another library does not accept the component'>;

/** A type cannot call a generic function, so this works out the HOC's effect by testing what it is assignable to. */
export declare class ForeignStep<Foreign> extends Step {
  outer: ForeignOuter<Foreign, this['inner']>;
  guards: Exclude<this['innerGuards'], Guard<KeysOf<ForeignNeeds<Foreign>>>>;
}

/** The steps of a list of HOCs, outermost first. */
export type StepsOf<Hocs, Steps extends unknown[] = []> = Hocs extends [infer First, ...infer Rest]
  ? StepsOf<Rest, [...Steps, ...OwnSteps<First>]>
  : Steps;

type OwnSteps<Hoc> = Hoc extends { '~steps': infer Own extends unknown[] }
  ? Own
  : [ForeignStep<Hoc>];
