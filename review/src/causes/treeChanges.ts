import { isDeepStrictEqual as isSame } from 'node:util';
import { diffArrays } from 'diff';
import { parse } from 'yaml';

/** A line of Playwright's ARIA snapshot. */
export interface TreeNode {
  depth: number;
  role: string;
  name: string;
  /** Such as `[disabled] [level=2]`. */
  state: string;
  text: string;
}

export interface TreeChange {
  /** What changed about a node. `presence` means that it was added or removed. */
  aspect: 'role' | 'name' | 'state' | 'text' | 'presence' | 'nesting';
  /** Such as "progressbar: name 'Loading' → 'Busy'". */
  words: string;
  /** Whether it may be why pixels differ. */
  isDrawn: boolean;
}

function flatten(items: unknown[], depth: number): TreeNode[] {
  return items.flatMap((item) => {
    const [[key, value] = ['']]: [string, unknown?][] =
      typeof item === 'string' ? [[item]] : Object.entries(Object(item));
    const [, role, name = '""', state = ''] =
      /^([\w/-]+)(?: (".*"|\/.*\/))?(?: (\[.*\]))?$/.exec(key) ?? [];
    if (!role) throw new Error(`"${key}" is not a node.`);
    const node = {
      depth,
      role,
      name: name.startsWith('"') ? JSON.parse(name) : name,
      state,
      text: typeof value === 'string' ? value : '',
    };
    return [node, ...(Array.isArray(value) ? flatten(value, depth + 1) : [])];
  });
}

/** It throws if the text is not an ARIA snapshot. */
export function readTree(text: string): TreeNode[] {
  return flatten(parse(text, { schema: 'failsafe', logLevel: 'error' }) || [], 0);
}

/** Long texts are cut down to the place where they start to differ. */
export function quoted(text: string, other: string = ''): string {
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const from = Math.max(text.length, other.length) > 60 && same > 30 ? same - 20 : 0;
  const shown = `${from ? '…' : ''}${text.slice(from, from + 60)}${text.length > from + 60 ? '…' : ''}`;
  return text ? `'${shown}'` : 'none';
}

function titled({ role, name, text }: TreeNode): string {
  return name || text ? `${role} ${quoted(name || text)}` : role;
}

/** The roles whose name is usually their visible text. */
const NAMED_BY_TEXT = /^(button|link|heading|tab|option|menuitem|cell|columnheader|rowheader|row)$/;

function altered(was: TreeNode, is: TreeNode): TreeChange[] {
  const arrow = (field: 'name' | 'text'): string =>
    `${quoted(was[field], is[field])} → ${quoted(is[field], was[field])}`;
  const all: Record<Exclude<keyof TreeNode, 'depth'>, Omit<TreeChange, 'aspect'>> = {
    role: { words: `${titled(was)}: role ${was.role} → ${is.role}`, isDrawn: false },
    name: { words: `${is.role}: name ${arrow('name')}`, isDrawn: NAMED_BY_TEXT.test(is.role) },
    state: {
      words: `${titled(is)}: state ${was.state || 'none'} → ${is.state || 'none'}`,
      isDrawn: true,
    },
    text: {
      words: `${is.role}: ${is.role === 'text' ? '' : 'text '}${arrow('text')}`,
      isDrawn: true,
    },
  };
  const fields = ['role', 'name', 'state', 'text'] as const;
  return fields.flatMap((field) =>
    was[field] === is[field] ? [] : { ...all[field], aspect: field },
  );
}

/** A branch that comes or goes is named by its top alone. */
function branches(nodes: TreeNode[], fate: string): TreeChange[] {
  const tops: TreeNode[] = [];
  for (const node of nodes) if (node.depth <= (tops.at(-1)?.depth ?? Infinity)) tops.push(node);
  return tops.map((node) => ({
    aspect: 'presence',
    words: `${titled(node)}: ${fate} the accessibility tree`,
    isDrawn: true,
  }));
}

function replaced(gone: TreeNode[], come: TreeNode[]): TreeChange[] {
  const unmatched = [...come];
  const lost: TreeNode[] = [];
  const changes: TreeChange[] = [];
  for (const was of gone) {
    const saysTheSame = (is: TreeNode): boolean =>
      !!(was.name || was.text) && is.name === was.name && is.text === was.text;
    const is = unmatched.find((one) => one.role === was.role || saysTheSame(one));
    if (is) {
      unmatched.splice(unmatched.indexOf(is), 1);
      changes.push(...altered(was, is));
    } else lost.push(was);
  }
  return [...changes, ...branches(lost, 'gone from'), ...branches(unmatched, 'new in')];
}

/** It is empty only if nothing differs. */
export function treeChanges(before: TreeNode[], after: TreeNode[]): TreeChange[] {
  if (isSame(before, after)) return [];
  const runs = diffArrays(before, after, {
    comparator: (a, b) => isSame({ ...a, depth: 0 }, { ...b, depth: 0 }),
  });
  const changes = runs.flatMap(({ added, removed, value }, index) => {
    const next = runs[index + 1];
    if (removed) return replaced(value, next?.added ? next.value : []);
    return added && !runs[index - 1]?.removed ? replaced([], value) : [];
  });
  return changes.length > 0
    ? changes
    : [
        {
          aspect: 'nesting',
          words: 'the accessibility tree is nested differently',
          isDrawn: false,
        },
      ];
}
