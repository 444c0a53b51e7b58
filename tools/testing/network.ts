import { act } from '@testing-library/react';
import { onTestFinished } from 'vitest';

/** Takes the page off the network, or back on, as far as its scripts can tell. */
export async function setOnline(isOnline: boolean): Promise<void> {
  Object.defineProperty(navigator, 'onLine', { value: isOnline, configurable: true });
  onTestFinished(() => void Reflect.deleteProperty(navigator, 'onLine'));
  await act(async () => dispatchEvent(new Event(isOnline ? 'online' : 'offline')));
}
