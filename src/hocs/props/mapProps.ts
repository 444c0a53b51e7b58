import { defineHoc } from '../core/defineHoc';
import { element } from '../core/element';
import { checkArguments, expectFunction } from '../core/expectUsage';
import type { HocOf, KeysOf, Misfit, Step, Supply, Without } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { Literal } from './withProps';

type RequiredKeys<Props> = Props extends unknown
  ? { [Key in keyof Props]-?: None extends Pick<Props, Key> ? never : Key }[keyof Props]
  : never;

type Mapped<Left, Inner, Needs> = [Left] extends [Misfit]
  ? Left
  : None extends Left
    ? Needs & Without<Inner, Exclude<KeysOf<Inner>, 'ref'>>
    : Misfit<`mapProps does not give '${RequiredKeys<Left> & string}'`>;

export declare class MapStep<Needs, Given> extends Step {
  outer: Mapped<Supply<this['inner'], Given>, this['inner'], Needs>;
  guards: never;
  reads: None;
  gives: Given;
}

/**
 * Replaces the caller's props with what `map` returns. Only `ref` is forwarded automatically.
 *
 * @param map Gets the caller's props, and returns the component's.
 * @injects What `map` returns.
 * @needs What `map` reads.
 * @consumes Every prop that `map` does not return.
 */
export function mapProps<Given extends Literal & object, Needs extends object = None>(
  map: (props: Needs) => Given,
  ...extra: []
): HocOf<[MapStep<Needs, Given>]> {
  expectFunction('mapProps', 'its argument', map);
  checkArguments({ name: 'mapProps' }, [map, ...extra], 1);
  return defineHoc<[MapStep<Needs, Given>], Needs>(
    'mapProps',
    (Component) => (props, ref) => element(Component, map(props), ref),
  );
}
