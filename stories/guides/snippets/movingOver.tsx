import { createContext, useContext, type ReactNode } from 'react';
import { createHoc } from '../../../src/hocs/core/createHoc';
import { withHook } from '../../../src/hocs/props/withHook';
import { withStateHandlers } from '../../../src/hocs/props/withStateHandlers';

// withReducer('count', 'dispatch', reducer, 0)
const reducer = (count: number, action: 'add' | 'reset'): number =>
  action === 'add' ? count + 1 : 0;
export const withCount = withStateHandlers(
  { count: 0 },
  {
    dispatch:
      ({ count }) =>
      (action: 'add' | 'reset') => ({ count: reducer(count, action) }),
  },
);

// withContext and getContext
const Locale = createContext('en');
export const provideLocale = createHoc(
  'provideLocale',
  ({ locale }: { locale: string }, render) => (
    <Locale.Provider value={locale}>{render()}</Locale.Provider>
  ),
);
export const withLocale = withHook('locale', function useLocale() {
  return useContext(Locale);
});

// toRenderProps(withCount)
export const Count = withCount(
  ({ children, count }: { count: number; children: (count: number) => ReactNode }) =>
    children(count),
);
