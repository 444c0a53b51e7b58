// Stories that depend on what they do not import.
import { lazy, Suspense } from 'react';
import './Reach.css';

export default { title: 'Team/Reach' };

const Lazy = lazy(() => import('./Lazy'));

export const Everything = {
  render: () => (
    <>
      <div className="dotted" />
      <img alt="" width={20} height={20} src="/square.svg" />
      {/* Tailwind only makes this class if it finds it in some other file. */}
      <p className={['pl', 11].join('-')}>{import.meta.env.VITE_SAMPLE ?? 'Not set'}</p>
      <Suspense>
        <Lazy />
      </Suspense>
    </>
  ),
};
