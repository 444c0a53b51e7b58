import { address, findItem } from '../docs/findItem';
import type { Args, Usage } from '../messages';
import { elementCode, nameOf } from './code';

/** How an app writes a component with these args, and gets it. `title` is that of its stories. */
export async function usageOf(component: unknown, title: string, args: Args): Promise<Usage> {
  const names = [nameOf(component), title.split('/').at(-1)];
  const item = await findItem(...names);
  const name = item?.title ?? names.find(Boolean) ?? '';
  return {
    name,
    jsx: `import { ${name} } from 'meanwhile-ui';\n\n${elementCode(name, args)};\n`,
    install: item && `npx shadcn add ${address(item.name)}`,
  };
}
