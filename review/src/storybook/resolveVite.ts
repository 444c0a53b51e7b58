// Storybook's command line takes no preset, and a team should not have to add one. So its Vite builder is
// given a `vite` whose `build` adds ours. That depends on Vite's public API, and on no version of Storybook.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';
import { sibling } from './sibling.ts';

function withPreset({ url }: ResolveFnOutput): ResolveFnOutput {
  const source = `
    import * as vite from ${JSON.stringify(url)};
    import { preset } from ${JSON.stringify(sibling('preset'))};
    export * from ${JSON.stringify(url)};
    export const build = (config) => vite.build(vite.mergeConfig(config, preset(config)));`;
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
}

/** A hook for Node's `registerHooks`, or for the older `register`, under which it is asynchronous. */
export function resolve<Found extends ResolveFnOutput | Promise<ResolveFnOutput>>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Found,
): Found {
  const found = next(specifier, context);
  const isImport = context.conditions.includes('import');
  if (specifier !== 'vite' || !isImport || !context.parentURL?.includes('storybook/builder-vite/'))
    return found;
  return (found instanceof Promise ? found.then(withPreset) : withPreset(found)) as Found;
}
