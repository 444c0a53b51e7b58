import { registryItems } from '../registry/items.js';
import { bundle, type Bundle } from './bundle.ts';

const loader = (name: string, props: string): string =>
  `import { ${name} } from 'react-spinners'; export const Spinner = () => <${name} ${props} />;`;

/** For each spinner, a module whose `Spinner` draws it at about 40 px. */
export const peers: Record<string, string> = {
  'react-ring-spinner': `
    import exported from 'react-ring-spinner';
    const Ring = exported.default ?? exported;
    export const Spinner = () => <div style={{ width: 40, height: 40 }}><Ring /></div>;`,
  ClipLoader: loader('ClipLoader', 'size={36}'),
  PulseLoader: loader('PulseLoader', 'size={9}'),
  ScaleLoader: loader('ScaleLoader', ''),
  PuffLoader: loader('PuffLoader', 'size={40}'),
  FadeLoader: loader('FadeLoader', ''),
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

export const ours: Record<string, string> = {
  ...Object.fromEntries(
    registryItems()
      .filter(({ files }) => /^src\/spinners\/[A-Z]/.test(files[0]?.path ?? ''))
      .map(({ title: name }) => [
        name,
        `import { ${name} } from 'meanwhile-ui/spinners/${name}'; export const Spinner = () => <${name} size={40}${name === 'TextShimmer' ? ' children="Wait"' : ''} />;`,
      ]),
  ),
  Loading: `
    import { Loading } from 'meanwhile-ui/waits/loading/Loading';
    export const Spinner = () => <div style={{ margin: -16 }}><Loading /></div>;`,
};

/** An app whose `run(count)` shows that many. It gives the ms until they are laid out, and until their first frame is drawn. */
export function spinnerApp(subject: string): Promise<Bundle> {
  const app = `
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    ${subject}
    const root = createRoot(document.querySelector('#root'));
    window.run = async (count) => {
      const start = performance.now();
      flushSync(() => root.render(Array.from({ length: count }, (_, key) => <Spinner key={key} />)));
      document.body.getBoundingClientRect();
      const mount = performance.now() - start;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return { mount, firstFrame: performance.now() - start };
    };`;
  return bundle(app, { withReact: true });
}
