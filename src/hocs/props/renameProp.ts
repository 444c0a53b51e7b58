import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectName } from '../core/expectUsage';
import type { Guard, HocOf, KeysOf, Misfit, Step, Supply, Without } from '../core/Hoc';

type Renamed<Props, From extends string, To> = [Props] extends [Misfit]
  ? Props
  : Props extends unknown
    ? Without<Props, To> & { [Key in keyof Props as Key extends To ? From : never]: Props[Key] }
    : never;

export declare class RenameStep<From extends string, To extends string> extends Step {
  outer: To extends KeysOf<this['inner']>
    ? Renamed<Supply<this['inner'], Record<Exclude<From, To>, undefined>>, From, To>
    : Misfit<`the component has no prop '${To}' for renameProp to give`>;
  guards:
    | Exclude<this['innerGuards'], Guard<From | To>>
    | (Guard<To> extends this['innerGuards'] ? Guard<From> : never);
}

/**
 * The caller passes the prop `from`, and the component gets it as `to`.
 *
 * @param from The name that the caller uses.
 * @param to The name that the component uses.
 * @injects The prop `to`.
 * @needs The prop `from`.
 * @consumes The prop `from`.
 */
export function renameProp<From extends string, To extends string>(
  from: From,
  to: To,
  ...extra: []
): HocOf<[RenameStep<From, To>]> {
  expectName('renameProp', from);
  expectName('renameProp', to);
  checkArguments({ name: 'renameProp' }, [from, to, ...extra], 2);
  const hoc = createHoc(
    'renameProp',
    (props: Record<string, unknown>, render: Render<object>) =>
      render(from in props ? { [to]: props[from] } : {}),
    { consumes: [from] },
  );
  return asHoc(loosen(hoc));
}
