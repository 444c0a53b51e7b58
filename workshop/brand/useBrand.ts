import { useSyncExternalStore } from 'react';
import { addons } from 'storybook/preview-api';
import { notify, onNotice } from '../messages';
import type { Brand } from './Brand.ts';

let brand: Brand | undefined;
const listeners = new Set<() => void>();

/** In the preview: asks the manager for the designer's themes, and follows their changes. */
export function followBrand(): void {
  const channel = addons.getChannel();
  onNotice(channel, 'brand', (text) => {
    brand = JSON.parse(text) ?? undefined;
    for (const listener of listeners) listener();
  });
  notify(channel, 'needBrand');
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The themes from the Theme panel, or `undefined` while they are the built-in ones. */
export function useBrand(): Brand | undefined {
  return useSyncExternalStore(subscribe, () => brand);
}
