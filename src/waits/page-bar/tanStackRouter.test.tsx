// The recipe of the guide "Which wait", with the real router.
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { act, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Root } from '../../../stories/guides/snippets/tanStackRouter.tsx';
import { fakeClock, pass } from '../../../tools/testing/react.tsx';

test.each([
  ['while the last page stays', {}],
  ['under a pending component', { pendingComponent: () => 'Pending', pendingMs: 300 }],
])('the bar lasts as long as the loader %s, also on a page that is cached', async (_, options) => {
  fakeClock();
  const root = createRootRoute({ component: Root });
  const loader = () => new Promise((resolve) => setTimeout(resolve, 3000));
  const router = createRouter({
    history: createMemoryHistory(),
    routeTree: root.addChildren([
      createRoute({ getParentRoute: () => root, path: '/', component: () => 'Home' }),
      createRoute({
        getParentRoute: () => root,
        path: '/slow',
        component: () => 'Slow',
        loader,
        ...options,
      }),
    ]),
  });
  render(<RouterProvider router={router} />);
  await pass(500);

  for (const visit of ['first', 'cached']) {
    await act(async () => void router.navigate({ to: '/slow' }));
    const showing = [];
    for (let step = 0; step < 9; step++) {
      await pass(400, 100);
      showing.push(Number(!!screen.queryByRole('progressbar')));
    }
    expect(showing.join(''), visit).toBe('111111100');
    await act(async () => void router.navigate({ to: '/' }));
    await pass(1000, 100);
  }
});
