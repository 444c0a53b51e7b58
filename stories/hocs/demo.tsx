import { useState, type FC } from 'react';
import { Column } from '../parts/layout';

/**
 * Turns the usage of a HOC into a component for a story. The args that `usage` reads are the HOC's
 * options, and a change in one wraps the component afresh. The other args are props.
 */
export function demo<Options extends object, Props extends object>(
  usage: (options: Options) => FC<Props>,
): FC<Options & Props> {
  function wrap(args: Options): { options: Map<string | symbol, unknown>; Wrapped: FC<Props> } {
    const options = new Map<string | symbol, unknown>();
    const get = (target: Options, name: string | symbol): unknown =>
      options.set(name, Reflect.get(target, name)).get(name);
    return { options, Wrapped: usage(new Proxy(args, { get })) };
  }

  return function Demo(args) {
    const [{ options, Wrapped }, setWrapped] = useState(() => wrap(args));
    if ([...options].some(([name, value]) => !Object.is(Reflect.get(args, name), value)))
      setWrapped(wrap(args));
    const props = { ...args };
    for (const name of options.keys()) Reflect.deleteProperty(props, name);
    return (
      <Column>
        <Wrapped {...props} />
      </Column>
    );
  };
}
