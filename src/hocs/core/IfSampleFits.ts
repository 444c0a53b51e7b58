import type { Fits, KeysOf, Misfit } from './Hoc';

type Unfit<Props, Sample> = {
  [Key in keyof Sample]-?: Props extends unknown
    ? Key extends keyof Props
      ? Fits<Sample[Key], Props[Key]> extends true
        ? never
        : Key
      : Exclude<Key, KeysOf<Props>>
    : never;
}[keyof Sample];

/** `Outer`, if a component with `Props` can take every prop of `Sample`. */
export type IfSampleFits<Props, Sample, Outer> = [Unfit<Props, Sample>] extends [never]
  ? Outer
  : Misfit<`the component cannot take the sample's '${Unfit<Props, Sample> & string}'`>;
