import { spyOn } from 'storybook/test';

/** A `beforeEach` for stories that crash, or whose request for users throws, on purpose. React logs even an error that a boundary catches. */
export function expectCrash(): () => void {
  const log = console.error;
  const spy = spyOn(console, 'error')
    .mockName('')
    .mockImplementation((...parts: unknown[]) => {
      if (
        !parts.some((part) =>
          /Sample crash|\/users\b.*\b503\b|\b503\b.*\/users\b/.test(String(part)),
        )
      )
        log(...parts);
    });
  return () => spy.mockRestore();
}
