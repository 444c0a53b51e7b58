import { fireEvent, render, screen } from '@testing-library/react';
import type { ReactNode } from 'react';
import { MemoryRouter, Navigate, Route, Routes } from 'react-router';
import { expect, test, vi } from 'vitest';
import { advance, fakeTimers } from '../../../tools/testing/react.tsx';
import { renderToString } from 'react-dom/server';
import {
  AuthProvider,
  withAuth,
  withPermission,
  type AuthProps,
  type AuthProviderProps,
} from '../../index';

const Secret = () => 'secret';
const [signedOut, forbidden] = ['Sign in to see this.', 'You do not have access to this.'];
const text = (auth: AuthProviderProps, children: ReactNode) =>
  render(<AuthProvider {...auth}>{children}</AuthProvider>).container.textContent;

test.each<[AuthProviderProps, string]>([
  [{ user: { role: 'admin' } }, 'secret'],
  [{ user: { roles: ['editor', 'admin'] } }, 'secret'],
  [{ user: { role: 'superadmin' } }, forbidden],
  [{ user: { roles: 'superadmin' as never } }, forbidden],
  [{ user: {} }, forbidden],
  [{ user: null }, signedOut],
  [{ user: undefined, signedOut: <>own</> }, 'own'],
  [{ user: {}, forbidden: null }, ''],
  [{ user: { role: 'admin' }, loading: true }, ''],
  [{ user: { role: 'admin' }, error: 'Expired' }, 'Something went wrong Expired'],
])('withAuth("admin") with the session %j', (auth, expected) => {
  const Inner = vi.fn(Secret);
  const Guarded = withAuth('admin')(Inner);
  expect(text(auth, <Guarded />)).toBe(expected);
  expect(Inner.mock.calls.length > 0).toBe(expected === 'secret');
});

test.each<[string[] | undefined, string]>([
  [['read', 'write', 'more'], 'secret'],
  [['read'], 'no'],
  [undefined, 'no'],
])('withPermission needs every permission, given %j', (permissions, expected) => {
  const Guarded = withPermission(['read', 'write'], { fallback: <>no</> })(Secret);
  expect(text({ user: { permissions }, forbidden: <>unused</> }, <Guarded />)).toBe(expected);
});

test('injects user and logout', () => {
  const logout = vi.fn();
  const Menu = withAuth((props: AuthProps<{ name: string }>) => (
    <button onClick={props.logout}>{props.user.name}</button>
  ));
  render(
    <AuthProvider user={{ name: '<script>' }} logout={logout}>
      <Menu />
    </AuthProvider>,
  );
  fireEvent.click(screen.getByRole('button', { name: '<script>' }));
  expect(logout).toHaveBeenCalledOnce();
});

test('the content goes at once when the session is in doubt, although the spinner waits', async () => {
  fakeTimers();
  const Guarded = withAuth(Secret);
  const app = (loading: boolean) => (
    <AuthProvider user={{}} loading={loading}>
      <Guarded />
    </AuthProvider>
  );
  const { container, rerender } = render(app(false));
  rerender(app(true));
  expect(container).toBeEmptyDOMElement();
  await advance(200);
  expect(screen.getByRole('progressbar')).toBeVisible();
});

test.each<[AuthProviderProps, string]>([
  [{ user: null }, 'login page'],
  [{ user: null, loading: true }, ''],
  [{ user: null, error: 'Down' }, 'Something went wrong Down'],
])("React Router's Navigate redirects only when signed out: %j", (auth, expected) => {
  const Guarded = withAuth(Secret);
  const routes = (
    <MemoryRouter>
      <Routes>
        <Route index element={<Guarded />} />
        <Route path="login" element="login page" />
      </Routes>
    </MemoryRouter>
  );
  expect(text({ ...auth, signedOut: <Navigate to="/login" /> }, routes)).toBe(expected);
});

test('a missing provider, role or permission is an error, never a way in', () => {
  const Guarded = withAuth(Secret);
  expect(() => renderToString(<Guarded />)).toThrow('Put <AuthProvider user={…}> around the app');
  for (const role of ['', [], { role: undefined }]) {
    expect(() => withAuth(role)).toThrow('withAuth needs a role');
  }
  expect(() => withPermission([])).toThrow('withPermission needs a permission');
});
