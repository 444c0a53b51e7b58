import type { ReactElement } from 'react';
import { tailwindFor } from '../cssTools.ts';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

const icon = <path d="M12 2 22 22H2z" />;

function TailwindPage({ other }: Look): ReactElement {
  return (
    <>
      <article className="relative rounded-xl bg-white p-5 shadow-md dark:bg-slate-800">
        <div className="flex items-center gap-3">
          <img className="size-12 rounded-full object-cover" src={picture(other)} alt="" />
          <div>
            <span className="absolute -top-2 right-3 rounded-full bg-pink-500 px-2 text-xs text-white!">
              Sample
            </span>
            <h3 className="bg-linear-to-r from-pink-500 to-sky-500 bg-clip-text text-lg font-bold text-transparent">
              Sample name {other ? '123' : '321'}
            </h3>
            <p className="text-xs text-slate-500">A sample role</p>
          </div>
        </div>
        <p className="mt-3 line-clamp-2 text-sm">
          {STORY} 読み込み中 {STORY}
        </p>
      </article>
      <dl className="grid grid-cols-2 content-start gap-3">
        {['Orders', 'Returns', 'Visitors', 'Reviews'].map((name) => (
          <div key={name} className="rounded-lg border border-slate-200 p-3 dark:border-slate-700">
            <dt className="flex items-center gap-2 text-sm text-slate-500">
              <svg viewBox="0 0 24 24" className="size-4 fill-sky-500">
                {icon}
              </svg>
              {name}
            </dt>
            <dd className="text-3xl font-semibold">{other ? '123' : '321'}</dd>
          </div>
        ))}
      </dl>
      <ul className="space-y-2 text-xs leading-tight">
        {ROWS.map((row) => (
          <li key={row} className="flex items-center gap-2">
            <span className="grid size-8 shrink-0 place-items-center rounded-full bg-sky-100">
              SC
            </span>
            {row}. {STORY}
          </li>
        ))}
      </ul>
    </>
  );
}

export const tailwind: Kit = {
  Page: TailwindPage,
  css: async (html, { dark }) =>
    (await tailwindFor(html)).replaceAll(
      '@media (prefers-color-scheme: dark)',
      dark ? '@media all' : '@media not all',
    ) + (dark ? 'body { background: #0f172a; color: #e2e8f0 }' : 'body { background: #f1f5f9 }'),
};
