import { useMemo, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import { Button, ToggleButton } from 'storybook/internal/components';
import { useGlobals } from 'storybook/manager-api';
import { themes } from '../../src/hocs/theme/themes';
import { shortfalls } from './contrast';
import { Copy } from '../Code';
import { download } from '../download';
import { OPEN_TOKENS, TOKENS } from '../messages';
import { Section } from '../Section';
import { askPreview } from '../handoff/useHandoff';
import { MODES, SLOTS, valueOf, withValue, type Brand } from './Brand.ts';
import { toCss, toThemeObjects, toTokenFile } from './handOver.ts';
import { savedBrand } from './savedBrand.ts';
import { suggester } from './suggest.ts';
import { MOST_BYTES, type Opened } from './Token.ts';
import { TokenRow } from './TokenRow';

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function Unread({ lines }: { lines: string[] }): ReactElement {
  return (
    <details>
      <summary className="workshop-problem">
        {counted(lines.length, 'token')} could not be read
      </summary>
      <ul className="workshop-muted" style={{ paddingLeft: 16, overflowWrap: 'anywhere' }}>
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </details>
  );
}

/** Edits the theme that the story is shown in, and hands both themes over. */
export function ThemePanel({ active }: { active?: boolean }): ReactElement | null {
  const saved = useSyncExternalStore(savedBrand.subscribe, savedBrand.get);
  const [globals, updateGlobals] = useGlobals();
  const [opened, setOpened] = useState<Opened>();
  const [problem, setProblem] = useState<string>();
  const [undone, setUndone] = useState<{ brand?: Brand }>();
  const picker = useRef<HTMLInputElement>(null);
  const mode = globals.theme === 'dark' ? 'dark' : 'light';
  const suggest = useMemo(() => suggester(opened?.tokens ?? [], mode), [opened, mode]);
  if (!active) return null;

  const brand = saved.brand ?? themes;
  const theme = brand[mode];
  const news = SLOTS.flatMap((slot) => {
    const value = suggest(slot)?.value;
    return value === undefined || value === valueOf(theme, slot) ? [] : { slot, value };
  });

  /** For what changes many tokens at once. */
  function replace(next: Brand | undefined): void {
    setUndone({ brand: saved.brand });
    savedBrand.set(next);
  }

  async function open(files: File[]): Promise<void> {
    if (files.length === 0) return;
    const links = files.map((file) => ({ name: file.name, url: URL.createObjectURL(file) }));
    const answer = await askPreview<{ json: string } | { problem: string }>(OPEN_TOKENS, TOKENS, {
      links,
    });
    for (const { url } of links) URL.revokeObjectURL(url);
    if ('problem' in answer) return setProblem(`${answer.problem} Your theme is as it was.`);
    const result: Opened = JSON.parse(answer.json);
    setOpened(result);
    setProblem(undefined);
    if (result.brand) replace(result.brand);
  }

  return (
    <div className="workshop" style={{ paddingBottom: 16 }}>
      <div className="workshop-row" style={{ padding: '12px 16px 0' }}>
        {MODES.map((name) => (
          <ToggleButton
            key={name}
            ariaLabel={false}
            pressed={name === mode}
            onClick={() => updateGlobals({ theme: name })}
          >
            Edit {name}
          </ToggleButton>
        ))}
        <span style={{ flex: 1 }} />
        {undone && (
          <Button
            ariaLabel={false}
            onClick={() => (savedBrand.set(undone.brand), setUndone(undefined))}
          >
            Undo
          </Button>
        )}
        <Button ariaLabel={false} disabled={!saved.brand} onClick={() => replace(undefined)}>
          Reset both
        </Button>
      </div>
      <Section
        title="Your own tokens"
        action={
          <Button ariaLabel={false} onClick={() => picker.current?.click()}>
            Open token files
          </Button>
        }
      >
        <input
          ref={picker}
          type="file"
          hidden
          multiple
          onChange={({ target }) => {
            void open([...(target.files ?? [])]);
            target.value = '';
          }}
        />
        <p role="status" className="workshop-muted">
          {opened
            ? `Read ${counted(opened.tokens.length, 'token')}: the colours, dimensions and durations.`
            : `DTCG files, up to ${MOST_BYTES / 1e6} MB. Choose together those that refer to each other.`}
        </p>
        {[problem, saved.problem].map(
          (text) =>
            text && (
              <p key={text} role="alert" className="workshop-problem">
                {text}
              </p>
            ),
        )}
        {opened && opened.unread.length > 0 && <Unread lines={opened.unread} />}
        {news.length > 0 && !opened?.brand && (
          <Button
            ariaLabel={false}
            variant="solid"
            style={{ marginTop: 6 }}
            onClick={() =>
              replace({
                ...brand,
                [mode]: news.reduce((next, { slot, value }) => withValue(next, slot, value), theme),
              })
            }
          >
            Apply {counted(news.length, 'suggestion')}
          </Button>
        )}
      </Section>
      <Section title={`The ${mode} theme`}>
        {SLOTS.map((slot) => (
          <TokenRow
            key={mode + slot.path}
            slot={slot}
            value={valueOf(theme, slot)}
            tokens={opened?.tokens ?? []}
            suggested={suggest(slot)}
            warnings={shortfalls(theme, slot.path.replace('colors.', ''))}
            onChange={(value) => {
              setUndone(undefined);
              savedBrand.set({ ...brand, [mode]: withValue(theme, slot, value) });
            }}
          />
        ))}
      </Section>
      <Section title="Hand over both themes">
        <div className="workshop-row" style={{ flexWrap: 'wrap' }}>
          <Copy what="CSS" text={toCss(brand)} />
          <Copy what="Theme objects" text={toThemeObjects(brand)} />
          <Button
            ariaLabel={false}
            onClick={() =>
              download(
                `data:application/json,${encodeURIComponent(toTokenFile(brand))}`,
                'meanwhile.tokens.json',
              )
            }
          >
            Download tokens
          </Button>
        </div>
      </Section>
    </div>
  );
}
