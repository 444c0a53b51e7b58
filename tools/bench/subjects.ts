import { globSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { bundle, type Bundle } from './bundle.ts';

/** For each spinner, a module whose `Spinner` draws it at 40 px. */
export const peers: Record<string, string> = {
  'One rotating span': `
    document.head.append(Object.assign(document.createElement('style'), { textContent: '.floor{width:40px;height:40px;box-sizing:border-box;border:4px solid;border-top-color:transparent;border-radius:50%;animation:floor .8s linear infinite}@keyframes floor{to{transform:rotate(1turn)}}' }));
    export const Spinner = () => <span className="floor" />;`,
  'react-ring-spinner': `
    import exported from 'react-ring-spinner';
    const Ring = exported.default ?? exported;
    export const Spinner = () => <div style={{ width: 40, height: 40 }}><Ring /></div>;`,
  'react-spinners ClipLoader': `
    import { ClipLoader } from 'react-spinners';
    export const Spinner = () => <ClipLoader size={36} />;`,
  'react-loader-spinner Oval': `
    import { Oval } from 'react-loader-spinner';
    export const Spinner = () => <Oval width={40} height={40} />;`,
  'ldrs Ring': `
    import { Ring } from 'ldrs/react';
    import 'ldrs/react/Ring.css';
    export const Spinner = () => <Ring size={40} />;`,
  'MUI CircularProgress': `
    import CircularProgress from '@mui/material/CircularProgress';
    export const Spinner = () => <CircularProgress size={40} />;`,
};

export const ours: Record<string, string> = Object.fromEntries(
  globSync('[A-Z]*.css', { cwd: join(root, 'src/spinners') })
    .map((file) => file.replace('.css', ''))
    .filter((name) => name !== 'Indicator')
    .map((name) => [
      name,
      `import { ${name} } from 'meanwhile-ui/spinners/${name}'; export const Spinner = () => <${name} size={40}${name === 'TextShimmer' ? ' children="Wait"' : ''} />;`,
    ]),
);

/** An app whose `run(count, isSkipping)` mounts that many, and returns the ms that took, layout included. */
export function spinnerApp(subject: string): Promise<Bundle> {
  const app = `
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    ${subject}
    window.run = (count, isSkipping) => {
      if (isSkipping) document.body.style.setProperty('--meanwhile-content-visibility', 'auto');
      const start = performance.now();
      flushSync(() => createRoot(document.querySelector('#root')).render(Array.from({ length: count }, (_, key) => <Spinner key={key} />)));
      document.body.getBoundingClientRect();
      return performance.now() - start;
    };`;
  return bundle(app, { withReact: true });
}
