import type { FC, ReactElement } from 'react';
import '../src/globals.css';

/** As in shadcn/ui, the dark theme is a class. */
function withLook(
  Story: FC,
  { globals }: { globals: { look: string; dir: string } },
): ReactElement {
  document.documentElement.classList.toggle('dark', globals.look === 'dark');
  document.documentElement.dir = globals.dir;
  return <Story />;
}

export default {
  initialGlobals: { look: 'light', dir: 'ltr' },
  globalTypes: { look: { toolbar: { items: ['system', 'light', 'dark', 'side-by-side'] } } },
  parameters: { a11y: { test: 'error' } },
  decorators: [withLook],
};
