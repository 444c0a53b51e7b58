// Bundlers replace `process.env.NODE_ENV`, so no warning text reaches production. It is declared
// here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** Validates a prop. It returns a safe value, or `undefined` if the value is unusable. */
export interface Rule<Value> {
  (value: unknown): Value | undefined;
  /** Describes the valid values, for the warning. */
  expected?: string;
}

/** Whether `text` is a single CSS value. In server HTML it must not end its declaration or swallow the next. */
function isOneValue(text: string): boolean {
  const flatter = text.replace(/\(([^()]*)\)/, ' $1');
  return flatter === text ? !/^$|[;{}[()'"\\!]|\/\*/.test(text) : isOneValue(flatter);
}

/** Text that matches `pattern`, where a bare number gets `unit`. */
function css(unit: string, pattern: RegExp): Rule<string> {
  return (value) => {
    const text = typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() : '';
    const withUnit = text.replace(/^[-\d.]+$/, `$&${unit}`);
    return pattern.test(withUnit) && isOneValue(withUnit) ? withUnit : undefined;
  };
}

// Each also takes a function such as `var()`, which is left to the browser.
export const length: Rule<string> = /* @__PURE__ */ css('px', /^[\d.]+[a-z%]+$|\)$/i);
export const time: Rule<string> = /* @__PURE__ */ css('ms', /^[0.]*[1-9][\d.]*m?s$|\)$/);
export const signedTime: Rule<string> = /* @__PURE__ */ css('ms', /^-?[\d.]+m?s$|\)$/);
export const colour: Rule<string> = /* @__PURE__ */ css('', /^(?!NaN|Inf)[#a-z]/i);

/** A number, clamped. */
export function between(min: number, max: number): Rule<number> {
  const rule: Rule<number> = (value) => {
    const number = typeof value === 'string' ? Number.parseFloat(value) : value;
    return typeof number === 'number' && !Number.isNaN(number)
      ? Math.min(Math.max(number, min), max)
      : undefined;
  };
  if (process.env.NODE_ENV !== 'production') rule.expected = `a number from ${min} to ${max}`;
  return rule;
}

const common = {
  size: length,
  color: colour,
  duration: time,
  phase: /* @__PURE__ */ between(0, 1),
};

type Rules = Record<string, Rule<unknown>>;

export type Checked<Props, Own extends Rules> = Omit<Props, keyof Own | keyof typeof common> & {
  [Prop in keyof (Own & typeof common)]?: ReturnType<(Own & typeof common)[Prop]>;
};

/** Returns the props with each invalid value clamped or dropped. A dropped one gets the stylesheet's default. */
export function checkProps<Props extends object, Own extends Rules>(
  props: Props,
  rules: Own,
): Checked<Props, Own>;
export function checkProps(props: object, rules: Rules): object {
  const checked: Record<string, unknown> = { ...props };
  for (const [prop, rule] of Object.entries({ ...common, ...rules }))
    if (checked[prop] !== undefined) checked[prop] = rule(checked[prop]);
  return checked;
}

/** In development, warns once about each value that `checkProps` changes. Production builds remove the call. */
export function warnOfProps(name: string, props: object, rules: Rules, defaults: object): void {
  if (process.env.NODE_ENV === 'production') return;
  for (const [prop, rule] of Object.entries({ ...common, ...rules })) {
    const [value, usual] = [props, defaults].map((all): unknown => Reflect.get(all, prop));
    if (value != null) warnIfChanged(`${name}: \`${prop}\``, value, rule, usual);
  }
}

const warned = /* @__PURE__ */ new Set<string>();

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? `"${value}"` : String(value);
}

function warnIfChanged(what: string, value: unknown, rule: Rule<unknown>, usual: unknown): void {
  const [expected = rule.expected, property] =
    new Map<Rule<unknown>, string[]>([
      [length, ['a number of px or a CSS length', 'width']],
      [time, ['a number of ms or a CSS time, above zero', 'animation-duration']],
      [signedTime, ['a number of ms or a CSS time', 'animation-delay']],
      [colour, ['a CSS colour', 'color']],
    ]).get(rule) ?? [];
  const used = rule(value);
  // The browser ignores CSS that it cannot parse, so a warning is enough.
  const isDropped =
    used === undefined ||
    (property && globalThis.CSS?.supports?.(property, used as string) === false);
  const isAdjusted = typeof used === 'number' && used !== Number.parseFloat(value as string);
  if (!isDropped && !isAdjusted) return;

  const instead = usual === undefined ? 'the default' : `the default, ${show(usual)}`;
  const message = `${what} is ${show(value)}, but must be ${expected}. Using ${isAdjusted ? used : instead}.`;
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}
