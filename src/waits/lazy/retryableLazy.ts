'use client';

import { createElement, forwardRef, lazy, useLayoutEffect, useState } from 'react';
import type { ComponentType, JSXElementConstructor, LazyExoticComponent } from 'react';
import { createImporter } from './createImporter';

type Module = { default: ComponentType<object> };

/**
 * Like React's `lazy`, but it imports again when it is mounted after a failure. So any error
 * boundary's "Try again" works. If the retry fails too, the error has `needsReload`, and
 * `ErrorMessage` offers to reload the page.
 *
 * @param load Imports the component, as for `lazy`.
 */
export function retryableLazy<Component extends JSXElementConstructor<never>>(
  load: () => Promise<{ default: Component }>,
): Component extends ComponentType<infer Props>
  ? LazyExoticComponent<Extract<Component, ComponentType<Props>>>
  : never;
export function retryableLazy(load: () => Promise<Module>): unknown {
  if (typeof load !== 'function')
    throw new TypeError('Meanwhile: retryableLazy needs a function, such as () => import(…).');
  const importModule = createImporter(load);
  const attempts = { latest: attempt() };

  function attempt(): LazyExoticComponent<Module['default']> {
    const own = lazy(() => importModule().catch(fail));
    function renew(): void {
      if (attempts.latest === own) attempts.latest = attempt();
    }
    function fail(error: unknown): Module {
      // On the server no effect runs, so throw now.
      if (typeof document === 'undefined') {
        renew();
        throw error;
      }
      // Throw from an effect, which runs once. React repeats a render that throws, and each would
      // import again.
      function Failed(): null {
        useLayoutEffect(() => {
          renew();
          throw error;
        }, []);
        return null;
      }
      return { default: forwardRef(Failed) };
    }
    return own;
  }

  return forwardRef(function RetryableLazy(props: object, ref) {
    const [Lazy] = useState(() => attempts.latest);
    return createElement(Lazy, ref ? { ...props, ref } : props);
  });
}
