// A share link ends in `#share=<version>.<args>.<checksum>`, where the args are JSON, as UTF-8, as
// base64url. Links that people have stored must keep opening: a new format gets a new version.
import { checksum } from '../../review/src/checksum.ts';
import type { Args } from '../messages';

export const PREFIX = '#share=';
const VERSION = '1';
const LONGEST = 8000;

export type Restored = { args: Args; ignored: string[] } | { problem: string };

function isPlain(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(Number.isFinite);
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function split(args: Args, props: string[]): { args: Args; ignored: string[] } {
  const kept = Object.entries(args).filter(
    ([prop, value]) => props.includes(prop) && isPlain(value),
  );
  return {
    args: Object.fromEntries(kept),
    ignored: Object.keys(args).filter((prop) => !kept.some(([name]) => name === prop)),
  };
}

/** The end of the link for these args, or `undefined` if it would be too long to open. */
export function encodeShare(args: Args, props: string[]): string | undefined {
  const bytes = new TextEncoder().encode(JSON.stringify(split(args, props).args));
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const data = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const hash = `${PREFIX}${VERSION}.${data}.${checksum(data)}`;
  return hash.length <= LONGEST ? hash : undefined;
}

/** The args in a link, of those that `props` lists. */
export function decodeShare(hash: string, props: string[]): Restored {
  if (hash.length > LONGEST)
    return { problem: `It is longer than ${LONGEST} characters. Ask for a new one.` };
  // A link in a message may have picked up a full stop or a bracket.
  const [, version, data = '', check] = /^#share=(\d+)\.([\w-]*)\.?(\w*)/.exec(hash) ?? [];
  if (version && version !== VERSION)
    return {
      problem: `It is in format ${version.slice(0, 9)}, which this Storybook does not know. Open it in a newer one.`,
    };
  const damaged = { problem: 'It is damaged, perhaps cut short. Copy the whole link again.' };
  if (check !== checksum(data)) return damaged;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    const args: Args = JSON.parse(new TextDecoder().decode(bytes));
    return Object.getPrototypeOf(args) === Object.prototype ? split(args, props) : damaged;
  } catch {
    return damaged;
  }
}
