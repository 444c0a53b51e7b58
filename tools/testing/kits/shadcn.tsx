// shadcn's components are files in each app. These are built as they are: Radix's primitives under Tailwind's classes.
import { Avatar, Checkbox, Progress, RadioGroup, Select, Slider, Switch } from 'radix-ui';
import type { ReactElement } from 'react';
import { tailwindFor } from '../cssTools.ts';
import { ROWS, STORY, type Kit, type Look } from './Kit.ts';

const CARD = 'flex flex-col gap-3 rounded-xl border bg-card p-5 text-sm shadow-sm';
const FIELD = 'flex h-9 w-full items-center justify-between rounded-md border px-3 shadow-xs';
const ROW = 'flex items-center gap-2';
const chevron = (
  <svg viewBox="0 0 24 24" className="size-4 fill-none stroke-current">
    <path d="m6 9 6 6 6-6" />
  </svg>
);

function Page({ other }: Look): ReactElement {
  const secret = other ? '123' : '321';
  return (
    <>
      <div className="grid gap-4">
        <section className="rounded-xl bg-linear-to-r from-violet-200 to-pink-300 p-5">
          <h2 className="text-xl font-bold">Sample heading</h2>
          <p className="text-sm">{STORY}</p>
        </section>
        <div className={CARD}>
          <div className={ROW}>
            <Avatar.Root className="relative flex size-8 overflow-hidden rounded-full">
              <Avatar.Fallback className="flex size-full items-center justify-center bg-muted">
                SP
              </Avatar.Fallback>
            </Avatar.Root>
            <div className="grow font-semibold">Sample name</div>
            <span className="rounded-full bg-red-600 px-2 text-xs text-white">Late</span>
          </div>
          <div className="text-2xl font-semibold">{secret}</div>
          <Progress.Root
            value={other ? 23 : 82}
            className="h-2 overflow-hidden rounded-full bg-primary/20"
          >
            <Progress.Indicator
              className="h-full bg-primary"
              style={{ transform: `translateX(-${other ? 77 : 18}%)` }}
            />
          </Progress.Root>
        </div>
      </div>
      <div
        className={`${CARD} relative after:absolute after:inset-x-0 after:bottom-0 after:h-12 after:rounded-xl after:bg-linear-to-t after:from-card`}
      >
        {/* Wrapped, as in shadcn's Table. As a flex item, its height in WebKit varies by a pixel between layouts. */}
        <div>
          <table className="w-full">
            <tbody>
              {ROWS.map((row) => (
                <tr key={row} className="border-b">
                  <td className="p-2">{row}</td>
                  <td className="p-2 text-right">{secret}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p>
          {STORY} With{' '}
          <a href="#a" className="text-primary underline">
            a link
          </a>
          .
        </p>
      </div>
      <div className={CARD}>
        <label htmlFor="name">Name</label>
        <input id="name" className={FIELD} defaultValue={secret} />
        <Select.Root>
          <Select.Trigger className={FIELD}>
            <Select.Value placeholder={secret} />
            {chevron}
          </Select.Trigger>
        </Select.Root>
        <RadioGroup.Root defaultValue={other ? 'Post' : 'Pick up'} className="grid gap-3">
          {['Post', 'Pick up'].map((way) => (
            <div key={way} className={ROW}>
              <RadioGroup.Item
                id={way}
                value={way}
                className="grid size-4 place-items-center rounded-full border"
              >
                <RadioGroup.Indicator className="size-2 rounded-full bg-primary" />
              </RadioGroup.Item>
              <label htmlFor={way}>{way}</label>
            </div>
          ))}
        </RadioGroup.Root>
        <div className={ROW}>
          <Checkbox.Root
            id="news"
            defaultChecked={other}
            className="size-4 rounded border data-[state=checked]:bg-primary"
          >
            <Checkbox.Indicator>{chevron}</Checkbox.Indicator>
          </Checkbox.Root>
          <label htmlFor="news">Send the news</label>
        </div>
        <div className={ROW}>
          <Switch.Root
            id="wrap"
            defaultChecked={other}
            className="h-5 w-9 rounded-full bg-muted data-[state=checked]:bg-primary"
          >
            <Switch.Thumb className="block size-4 rounded-full bg-card data-[state=checked]:translate-x-4" />
          </Switch.Root>
          <label htmlFor="wrap">Gift wrap</label>
        </div>
        <Slider.Root defaultValue={[other ? 30 : 70]} className="relative my-2 flex items-center">
          <Slider.Track className="relative h-1.5 grow rounded-full bg-muted">
            <Slider.Range className="absolute h-full bg-primary" />
          </Slider.Track>
          <Slider.Thumb className="block size-4 rounded-full border border-primary bg-white" />
        </Slider.Root>
        <button type="button" className="h-9 rounded-md bg-primary text-white">
          Save
        </button>
      </div>
    </>
  );
}

const THEMES = {
  light: {
    background: '#fff',
    foreground: '#020618',
    card: '#fff',
    muted: '#f1f5f9',
    border: '#e2e8f0',
    primary: '#155dfc',
  },
  dark: {
    background: '#020618',
    foreground: '#f8fafc',
    card: '#0f172b',
    muted: '#1d293d',
    border: '#ffffff1a',
    primary: '#2b7fff',
  },
};

export const shadcn: Kit = {
  Page,
  css(html, { dark }) {
    const colours = Object.entries(THEMES[dark ? 'dark' : 'light']).map(
      ([name, hex]) => `--color-${name}: ${hex};`,
    );
    const base = '* { @apply border-border } body { @apply bg-background text-foreground }';
    return tailwindFor(html, `@theme { ${colours.join(' ')} } @layer base { ${base} }`);
  },
};
