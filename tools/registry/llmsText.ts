import type { Item } from '../../workshop/docs/Item.ts';
import { read } from './imports.js';
import { registryItems } from './items.js';

const SECTIONS = {
  Indicators: /^src.spinners/,
  'Components, hooks and HOCs': /^src.(?!spinners|examples)/,
  'Examples, to copy: they are not in the package': /^src.examples/,
};

function entryFor({ name, title, description, meta, files: [first] }: Item): string {
  const [, folder] = first?.path.split('/') ?? [];
  const copied = `./${first?.target.replace(/\.tsx?$/, '')}`;
  const inPackage = folder === 'apollo' ? 'meanwhile-ui/apollo' : 'meanwhile-ui';
  const imports = [copied, ...(folder === 'examples' ? [] : [inPackage])]
    .map((from) => `\`import { ${title} } from '${from}';\``)
    .join(' or ');
  return `- [${name}](r/${name}.json): ${description} ${meta.lines} lines. ${imports}`;
}

/** The `llms.txt` of the Storybook: what a coding agent needs to find an item and use it. */
export function llmsText(): string {
  const items = registryItems();
  const sections = Object.entries(SECTIONS).map(([heading, pattern]) => {
    const own = items.filter(({ files }) => pattern.test(files[0]?.path ?? ''));
    return `## ${heading}\n\n${own.map(entryFor).join('\n')}\n`;
  });
  return `# Meanwhile

> ${JSON.parse(read('package.json')).description}

Copy an item into an app with \`npx shadcn add\` and the address of its link below, or from a checkout with
\`npm run copy -- <app folder> <name>\`. For JavaScript, use \`r/js/<name>.json\` or \`--js\`. Copies go to
\`components/meanwhile\`, under \`src\` if there is one, and import their own CSS. With the package, import
\`meanwhile-ui/styles.css\` once. It needs React 18.2 or 19.

Each link holds the item's source. [reference/exports.json](reference/exports.json) has every export's props and options.
\`Async\` shows a query in place. A HOC is called as \`withX(options)(Component)\`:

${read('README.md')
  .match(/```tsx\n[^]*?```/g)
  ?.join('\n\n')}

${sections.join('\n')}`;
}
