// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

const logged = /* @__PURE__ */ new WeakMap<object, string[]>();

/** Logs a warning in development: once for the page, or once for each `subject`. */
export function warnOnce(message: string, subject: object = globalThis): void {
  if (process.env.NODE_ENV !== 'production' && !logged.get(subject)?.includes(message)) {
    logged.set(subject, [...(logged.get(subject) ?? []), message]);
    console.warn(`Meanwhile: ${message}`);
  }
}
