import { loadReference } from '../../workshop/docs/loadReference';
import { literal, jsxElement } from '../../workshop/handoff/code';
import { findDemo, SURROUNDINGS, withImports } from './sources';

interface Context {
  args: Record<string, unknown>;
}

/** `code` without these shorthand options, and without the braces if none is left. */
function leaveOut(options: string[], code: string): string {
  return options
    .reduce(
      (text, option) =>
        text.replace(new RegExp(`^ *${option},\n|(?<=[{,]) ${option}(,|(?= }))`, 'm'), ''),
      code,
    )
    .replaceAll(', }', ' }')
    .replace(/\(\{\s+\}\)(?=\()|, \{\s+\}/, '');
}

/**
 * The parameters of a HOC's docs page. Its text is the JSDoc of the HOC and of its demo, and its
 * code is the demo's own source with the current args.
 */
export function hocDocs(name: string): object {
  const { demoName, file, description } = findDemo(name);
  const found = new RegExp(
    String.raw`const ${demoName} = demo\(\s*\((?:\{([^}]*)\})?[^]*?=> \{\n([^]*?)\n( +)return (\w+);\n *\},?\s*\);`,
  ).exec(file);
  if (!found)
    throw new Error(`Write ${demoName} as \`demo((options) => { …; return Wrapped; })\`.`);
  const [, signature = '', body = '', indent = '', wrapped = ''] = found;
  const options: string[] = signature.match(/\w+/g) ?? [];

  async function transform(_: string, { args }: Context): Promise<string> {
    const known = (await loadReference(name))?.options ?? [];
    // The options of a select are written as the code that they stand for.
    const codeOf = (arg: string): string =>
      typeof args[arg] === 'string' && /^(<.*>|\[.*\]|null|undefined)$/.test(args[arg])
        ? args[arg]
        : literal(arg === 'api' ? '/api' : args[arg], arg);
    const valueOf = (option: string): string =>
      typeof args[option] === 'function' ? 'console.log' : codeOf(option);
    // Under Apollo, the address is the client's.
    const around = /with(Query|Mutation)/.test(name) ? [...SURROUNDINGS, 'api'] : SURROUNDINGS;
    const isSet = (arg: string): boolean =>
      arg === 'children' ? !!args[arg] : args[arg] !== undefined;
    const props = Object.keys(args).filter(
      (arg) => !options.includes(arg) && !around.includes(arg) && isSet(arg),
    );
    const idle = options.filter((option) => {
      // A default may go on in words, as in "350, or 200 on React 18".
      const standard = known.find((one) => one.name === option)?.default?.split(',')[0];
      return ['undefined', standard].includes(valueOf(option));
    });
    const code = [
      options
        .filter((option) => !idle.includes(option))
        .map((option) => `const ${option} = ${valueOf(option)};`)
        .join('\n'),
      leaveOut(idle, body.replace(new RegExp(`^${indent}`, 'gm'), '')),
      `${jsxElement(
        wrapped,
        props.map((prop) => [prop, valueOf(prop)]),
      )};`,
    ];
    return withImports(code.filter(Boolean).join('\n\n'), file);
  }

  return {
    isHoc: true,
    docs: {
      description: { component: description },
      canvas: { sourceState: 'shown' },
      // Not the dynamic type, whose snippet comes with a warning that it may be incomplete.
      source: { type: 'code', transform },
    },
  };
}
