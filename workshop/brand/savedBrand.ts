import { addons } from 'storybook/manager-api';
import { notify, onNotice } from '../messages';
import { collect, valueOf, type Brand } from './Brand.ts';
import { FORMAT } from './handOver.ts';

// Only the manager keeps it. A preview on its own, as in tests and reviews, never hears of it.
const KEY = 'meanwhile/brand';

export interface Saved {
  /** `undefined` stands for the built-in themes. */
  brand?: Brand;
  problem?: string;
}

function load(): Saved {
  try {
    const text = localStorage.getItem(KEY);
    if (!text) return {};
    const { format, themes }: { format: unknown; themes: Brand } = JSON.parse(text);
    if (format === FORMAT)
      return { brand: collect((mode, slot) => valueOf(themes[mode], slot)).brand };
  } catch {
    // The same message serves.
  }
  return {
    problem:
      'The theme saved in this browser cannot be read here. It is kept until you make a change.',
  };
}

let saved = load();
const listeners = new Set<() => void>();

function announce(next: Saved): void {
  saved = next;
  // As text, since the channel cuts objects down.
  notify(addons.getChannel(), 'brand', JSON.stringify(saved.brand ?? null));
  for (const listener of listeners) listener();
}

export const savedBrand = {
  get: (): Saved => saved,

  subscribe(this: void, listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },

  set(brand: Brand | undefined): void {
    try {
      if (brand) localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, themes: brand }));
      else localStorage.removeItem(KEY);
      announce({ brand });
    } catch {
      announce({
        brand,
        problem: 'This browser would not save the theme. Download it to keep it.',
      });
    }
  },

  /** Keeps the preview and other tabs in step. */
  share(): void {
    onNotice(addons.getChannel(), 'needBrand', () => announce(saved));
    addEventListener('storage', ({ key }) => (key ?? KEY) === KEY && announce(load()));
    announce(saved);
  },
};
