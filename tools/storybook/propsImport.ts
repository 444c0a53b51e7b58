import { parse } from 'node:path';
import type { Plugin } from 'vite';
import { readProps } from './readReference.ts';

/** Makes `import props from './ArcSpinner.tsx?props'` give the component's props, with their types and JSDoc. */
export function propsImport(): Plugin {
  // Starting the compiler is the slow part, so it reads every component at once.
  let all: ReturnType<typeof readProps> | undefined;
  return {
    name: 'meanwhile-props-import',
    enforce: 'pre',
    watchChange() {
      all = undefined;
    },
    load: {
      filter: { id: /\.tsx\?props$/ },
      handler(id) {
        const { name } = parse(id);
        const props = (all ??= readProps()).get(name);
        if (!props)
          throw new Error(`${name}.tsx has to export its props as \`interface ${name}Props\`.`);
        return `export default ${JSON.stringify(props)};`;
      },
    },
  };
}
