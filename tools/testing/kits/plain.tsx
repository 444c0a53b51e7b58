import type { ReactElement } from 'react';
import { AutoSkeleton } from '../../../src/waits/skeleton/AutoSkeleton';
import { picture, type Kit, type Look } from './Kit.ts';

/** Unstyled elements, and every way that comes to mind for content to show through. */
function PlainPage({ other, loading }: Look): ReactElement {
  const secret = other ? '123' : '321';
  return (
    <>
      <div>
        <style>{`.secret::before { content: '${secret}'; color: red; text-shadow: 1px 1px red }`}</style>
        <h2 style={{ textShadow: '2px 2px red', WebkitTextStroke: '1px red' }}>{secret}</h2>
        <p className="secret">
          {other ? '🍎' : '🍐'} <mark>{secret}</mark>
          <sup>{secret}</sup>
        </p>
        <ol start={Number(secret)}>
          <li>{secret}</li>
        </ol>
        <p style={{ background: `url("${picture(other)}") center / cover` }}>
          <b>{secret}</b>
        </p>
        <p style={{ backgroundColor: 'red', backgroundClip: 'text' }}>{secret}</p>
        <p data-skeleton="block">{secret}</p>
        <p data-skeleton="hide">{secret}</p>
        <p data-skeleton="keep">Kept</p>
      </div>
      <div style={{ lineHeight: 2 }}>
        <input defaultValue={secret} size={5} />
        <input placeholder={secret} size={5} />
        <input type="date" defaultValue={other ? '2001-02-03' : '2003-02-01'} />
        <input type="checkbox" defaultChecked={other} />
        <input type="radio" defaultChecked={other} />
        <input type="submit" value={secret} />
        <select>
          <option>{secret}</option>
        </select>
        <button>{secret}</button>
        <textarea defaultValue={secret} />
        <progress value={0.5} />
      </div>
      <div>
        <table style={{ borderSpacing: 6 }}>
          <AutoSkeleton as="tbody" loading={loading}>
            <tr>
              <td>{secret}</td>
            </tr>
          </AutoSkeleton>
        </table>
        <img src={picture(other)} width={80} alt="" />
        <img src="data:," width={80} height={40} alt={secret} style={{ display: 'inline-block' }} />
        <svg width={80} height={40}>
          <text y={20} fill="red">
            {secret}
          </text>
        </svg>
        <iframe title="Sample" width={80} height={40} srcDoc={secret} />
        <div>
          <i style={{ position: 'absolute', right: 4, top: 4 }}>{secret}</i>
          <i style={{ position: 'fixed', left: 4, top: 0 }}>{secret}</i>
        </div>
      </div>
    </>
  );
}

export const plain: Kit = {
  Page: PlainPage,
  css: (_, { dark }) => (dark ? 'body { background: #111; color: #eee }' : ''),
};
