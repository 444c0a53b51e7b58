// A dashboard and a form in each of several UI kits, as HTML, for AutoSkeleton to redraw.
import { renderToStaticMarkup } from 'react-dom/server';
import { AutoSkeleton } from '../../src/waits/skeleton/AutoSkeleton';
import { antd } from './kits/antd.tsx';
import { bootstrap } from './kits/bootstrap.tsx';
import type { Kit, Look } from './kits/Kit.ts';
import { mantine } from './kits/mantine.tsx';
import { mui } from './kits/mui.tsx';
import { plain } from './kits/plain.tsx';
import { radixThemes } from './kits/radixThemes.tsx';
import { shadcn } from './kits/shadcn.tsx';
import { tailwind } from './kits/tailwind.tsx';

const kits: Record<string, Kit> = {
  shadcn,
  AntDesign: antd,
  Mantine: mantine,
  RadixThemes: radixThemes,
  MUI: mui,
  Bootstrap: bootstrap,
  Tailwind: tailwind,
  Plain: plain,
};

export const foreignPageNames: string[] = Object.keys(kits);

/** A whole document, 960 px wide, whose three columns are in one `AutoSkeleton`. It has `css` too. */
export async function foreignPage(name: string, look: Look, css: string): Promise<string> {
  const { Page, Provider, css: styles } = kits[name] ?? plain;
  const layout = {
    display: 'grid',
    grid: 'auto / repeat(3, 288px)',
    gap: 24,
    padding: 24,
    alignItems: 'start',
  };
  const main = (
    <main style={layout}>
      <AutoSkeleton loading={look.loading}>
        <Page {...look} />
      </AutoSkeleton>
    </main>
  );
  const scheme = look.dark ? 'dark' : 'light';
  const html = renderToStaticMarkup(
    <html lang="en" data-bs-theme={scheme} data-mantine-color-scheme={scheme}>
      <body style={{ margin: 0 }}>{Provider ? <Provider {...look}>{main}</Provider> : main}</body>
    </html>,
  );
  // Emotion writes its styles between the elements, and in a browser moves them to the head.
  const STYLE = /<style[^]*?<\/style>/g;
  const head = `<meta charset="utf-8"><style>${css}</style><style>${await styles(html, look)}</style>${html.match(STYLE)?.join('') ?? ''}`;
  return `<!doctype html>${html.replace(STYLE, '').replace('<head>', () => `<head>${head}`)}`;
}
