import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { useData } from '../../src/waits/data/useData';
import type { Reference, Setting } from './Reference.ts';
import './ReferenceTables.css';
import { loadReference } from './loadReference';

const code = (text: string): string => `\`${text}\``;

function table(heads: string[], rows: string[][]): string[] {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [[heads, heads.map(() => '-'), ...rows].map(line).join('\n')] : [];
}

function settings(kind: string, all: Setting[]): string[] {
  const rows = all
    .toSorted((a, b) => Number(!!b.isRequired) - Number(!!a.isRequired))
    .map(({ name, type, description, default: given, isRequired }) => {
      const standard = given && ` The default is ${/^'|^\S+$/.test(given) ? code(given) : given}.`;
      return [
        code(name),
        code(type),
        `${isRequired ? '**Required.** ' : ''}${description}${standard ?? ''}`,
      ];
    });
  const note = all.some(({ type }) => type === 'Fallback')
    ? ['A `Fallback` is text, an element, a component, or `null` for nothing.']
    : [];
  return [...table([kind, 'Type', 'Meaning'], rows), ...note];
}

function ofHoc({ injects, needs, consumes, ...own }: Reference): string[] {
  const flow = [
    ['**Injects** into the component', injects],
    ['**Needs** from the caller', needs],
    ['**Consumes**, and does not pass on', consumes],
  ].map(
    ([what, text]) =>
      `- ${what}: ${text?.replace(/^[A-Z]/, (first) => first.toLowerCase()) ?? 'nothing.'}`,
  );
  const tables = [...settings('Argument', own.arguments), ...settings('Option', own.options)];
  return [
    '## What it does to props',
    flow.join('\n'),
    '## Options',
    ...(tables.length > 0 ? tables : ['It has none.']),
  ];
}

/** The arguments and options of the export `name`, from its types and JSDoc. Any other name gives nothing. */
export function ReferenceTables({
  name,
  isHoc,
}: {
  name: string;
  isHoc?: boolean;
}): ReactElement | null {
  const { data } = useData({ key: name, load: loadReference });
  if (!data) return null;
  const kind = /^[A-Z]/.test(name) ? 'Prop' : 'Option';
  const parts = isHoc
    ? ofHoc(data)
    : [...settings('Argument', data.arguments), ...settings(kind, data.options)];
  return (
    <div data-reference={name}>
      <Markdown>{parts.join('\n\n')}</Markdown>
    </div>
  );
}
