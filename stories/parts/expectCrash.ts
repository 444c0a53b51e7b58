import { spyOn } from 'storybook/test';

/** A `beforeEach` for stories that crash on purpose. React logs even an error that a boundary catches. */
export function expectCrash(): () => void {
  const log = console.error;
  const spy = spyOn(console, 'error')
    .mockName('')
    .mockImplementation((...parts: unknown[]) => {
      if (!parts.some((part) => String(part).includes('Sample crash'))) log(...parts);
    });
  return () => spy.mockRestore();
}
