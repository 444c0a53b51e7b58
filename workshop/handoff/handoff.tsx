import type { ElementType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { jsxElement, literal } from './code';
import { defaultsOf, toNumber } from '../controls/fields';
import { usableArgs } from '../controls/usableArgs';
import type { Args, Handoff } from '../messages';
import type { IndicatorInfo } from '../indicatorsByName';

/** `3` and `'3px'` are the same, and so are `800` and `'0.8s'`. */
const normal = (value: unknown): unknown =>
  (Array.isArray(value) ? undefined : toNumber(value)) ?? literal(value);

/** What the indicator really renders, which is the one source of truth for how props become CSS. */
function drawn(Indicator: ElementType, props: Args): { declarations: string[]; rest: string } {
  const root = new DOMParser()
    .parseFromString(renderToStaticMarkup(<Indicator {...props} />), 'text/html')
    .querySelector('span');
  const style = root?.style ?? document.createElement('span').style;
  const open = [...style].filter((property) => property.startsWith('--meanwhile-'));
  const declarations = open.map((property) => `${property}: ${style.removeProperty(property)};`);
  if (style.length === 0) root?.removeAttribute('style');
  // A ring without a size fills its parent, but still follows `--meanwhile-size`.
  root?.classList.remove('meanwhile-fill');
  return { declarations, rest: root?.outerHTML ?? '' };
}

export function handoff(subject: IndicatorInfo, given: Args): Handoff {
  const { name, Indicator, fields } = subject;
  const { args, notes } = usableArgs(subject, given);
  const defaults = defaultsOf(fields);
  // A theme changes the default of a colour, so one that was set has to be said.
  const isColour = (prop: string): boolean =>
    fields.some((one) => one.name === prop && one.kind === 'colour');
  const changed = Object.entries(args).filter(
    ([prop, value]) => isColour(prop) || normal(value) !== normal(defaults[prop]),
  );
  const props = Object.fromEntries(changed);

  const beyondCss = changed.flatMap(([prop, value]) =>
    drawn(Indicator, { [prop]: value }).rest === drawn(Indicator, {}).rest ? [] : prop,
  );
  const lines = [
    ...drawn(Indicator, props).declarations,
    ...(beyondCss.length > 0 ? [`/* Still needed as props: ${beyondCss.join(', ')}. */`] : []),
  ];

  return {
    args,
    notes,
    jsx: `import { ${name} } from 'meanwhile-ui';\n\n${jsxElement(
      name,
      changed.map(([prop, value]) => [prop, literal(value)]),
    )};\n`,
    css: `/* On it, or on any element around it. */\n.my-indicator {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`,
  };
}
