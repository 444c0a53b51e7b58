import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectUsage } from '../core/expectUsage';
import type { Both, HocOf, KeysOf, Misfit, Step, Supply, Without } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { Literal } from './withProps';

type Optional<Props, Keys> = Props extends unknown
  ? Without<Props, Keys> & Partial<Without<Props, Exclude<keyof Props, Keys>>>
  : never;

type Checked<Left> = [Left] extends [Misfit] ? Left : unknown;

export declare class DefaultsStep<Defaults> extends Step {
  outer: [Exclude<keyof Defaults, KeysOf<this['inner']>>] extends [never]
    ? Both<Checked<Supply<this['inner'], Defaults>>, Optional<this['inner'], keyof Defaults>>
    : Misfit<`the component has no prop '${Exclude<keyof Defaults, KeysOf<this['inner']>> & string}' for defaultProps to give`>;
  guards: this['innerGuards'];
  reads: None;
  gives: Defaults;
}

/**
 * Fills in the props that the caller leaves out or passes as `undefined`. `null` is a value, and
 * stays.
 *
 * @param defaults A value for each prop that may be left out.
 * @injects Each default whose prop is missing.
 */
export function defaultProps<Defaults extends Literal & object>(
  defaults: Defaults,
  ...extra: []
): HocOf<[DefaultsStep<Defaults>]> {
  const isObject = typeof defaults === 'object' && defaults !== null;
  expectUsage(isObject, 'defaultProps', 'an object of props', defaults);
  checkArguments({ name: 'defaultProps' }, [defaults, ...extra], 1);
  const hoc = createHoc('defaultProps', (props: Record<string, unknown>, render: Render<object>) =>
    render(
      Object.fromEntries(Object.entries(defaults).filter(([name]) => props[name] === undefined)),
    ),
  );
  return asHoc(loosen(hoc));
}
