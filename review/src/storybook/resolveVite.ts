// Storybook's command line takes no preset, and a team should not have to add one. So its Vite builder is
// given a `vite` whose `build` adds ours. That depends on Vite's public API, and on no version of Storybook.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';
import { note } from './noteReads.ts';
import { sibling } from './sibling.ts';

function withPreset({ url }: ResolveFnOutput): ResolveFnOutput {
  const source = `
    import * as vite from ${JSON.stringify(url)};
    import { noteConfig, preset } from ${JSON.stringify(sibling('preset'))};
    export * from ${JSON.stringify(url)};
    export const loadConfigFromFile = (...args) => vite.loadConfigFromFile(...args).then(noteConfig);
    export const build = (config) => vite.build(vite.mergeConfig(config, preset(config)));`;
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
}

/** A hook for Node's `registerHooks`, or for the older `register`, under which it is asynchronous. It also notes each script. */
export function resolve<Found extends ResolveFnOutput | Promise<ResolveFnOutput>>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Found,
): Found {
  const found = next(specifier, context);
  const isImport = context.conditions.includes('import');
  const isBuilders =
    specifier === 'vite' && isImport && context.parentURL?.includes('storybook/builder-vite/');
  function finish(output: ResolveFnOutput): ResolveFnOutput {
    if (output.url.startsWith('file:')) note('script', output.url);
    return isBuilders ? withPreset(output) : output;
  }
  return (found instanceof Promise ? found.then(finish) : finish(found)) as Found;
}
