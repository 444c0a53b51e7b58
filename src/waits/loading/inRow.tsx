import { Children, cloneElement, Fragment, isValidElement } from 'react';
import type { HTMLAttributes, ReactElement, ReactNode, RefAttributes } from 'react';
import './Wait.css';

export type Attributes = HTMLAttributes<HTMLElement> & RefAttributes<HTMLElement>;

/** Merges two sets of attributes, joining their classes and styles. */
export function merge(a: Attributes = {}, b: Attributes = {}): Attributes {
  const className = [a.className, b.className].filter(Boolean).join(' ') || undefined;
  return { ...a, ...b, className, style: { ...a.style, ...b.style } };
}

function isTablePart(node: ReactNode): node is ReactElement<Attributes> {
  return (
    isValidElement(node) &&
    typeof node.type === 'string' &&
    /^t(head|body|foot|r|d|h)$/.test(node.type)
  );
}

/** Counts the columns, since a very large `colSpan` would squeeze a table with a fixed layout. */
function spanAllColumns(cell: HTMLTableCellElement | null): void {
  const firstRow = Array.from(cell?.closest('table')?.rows[0]?.cells ?? []);
  if (cell) cell.colSpan = firstRow.reduce((sum, { colSpan }) => sum + colSpan, 0);
}

/** Wraps a spinner or message so that it is a valid, full-width child of a `parent` such as `tbody` or `ul`. */
export function inRow(
  parent: string | undefined,
  node: ReactNode,
  attributes?: Attributes,
): ReactNode {
  if (!node || (!parent && !attributes)) return node;
  const isFragment = isValidElement<Attributes>(node) && node.type === Fragment;
  const parts = Children.toArray(isFragment ? node.props.children : node);
  if (parts.some(isTablePart)) {
    return parts.map((one) =>
      isTablePart(one) ? cloneElement(one, merge(attributes, one.props)) : one,
    );
  }
  const row = merge({ className: parent && 'meanwhile-row' }, attributes) as object;
  if (/^(ul|ol|menu)$/.test(parent ?? '')) return <li {...row}>{node}</li>;
  if (!/^t(head|body|foot)$/.test(parent ?? '')) return <span {...row}>{node}</span>;
  return (
    <tr {...row}>
      <td ref={spanAllColumns}>
        <div>{node}</div>
      </td>
    </tr>
  );
}
