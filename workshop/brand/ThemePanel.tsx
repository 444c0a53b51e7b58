import { useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { Button, ToggleButton } from 'storybook/internal/components';
import { useGlobals } from 'storybook/manager-api';
import { themes } from '../../src/hocs/theme/themes';
import { Copy } from '../Code';
import { download } from '../download';
import { Section } from '../Section';
import { suggester } from '../tokens/suggest.ts';
import type { Opened } from '../tokens/Token.ts';
import { usePersistentState } from '../usePersistentState';
import { modeIn, MODES, SLOTS, valueOf, withValue, type Brand, type Slot } from './Brand.ts';
import { shortfalls } from './contrast';
import { toCss, toThemeObjects, toTokenFile } from './handOver.ts';
import { savedBrand } from './savedBrand.ts';
import { Suggestions } from './Suggestions';
import { TokenFiles } from './TokenFiles';
import { TokenRow } from './TokenRow';

/** Spinners first, since they are what most people come for. */
const COLOURS = SLOTS.filter(({ type }) => type === 'color').toSorted(
  (a, b) => Number(b.path === 'colors.indicator') - Number(a.path === 'colors.indicator'),
);
const MEASURES = SLOTS.filter(({ type }) => type !== 'color');

/** Edits the theme that the story is shown in, and hands both themes over. */
export function ThemePanel({ active }: { active?: boolean }): ReactElement {
  const saved = useSyncExternalStore(savedBrand.subscribe, savedBrand.get);
  const [globals, updateGlobals] = useGlobals();
  const [{ opened, openings }, setOpened] = usePersistentState<{
    opened?: Opened;
    openings: number;
  }>('opened tokens', {
    openings: 0,
  });
  const [undone, setUndone] = usePersistentState<{ brand?: Brand } | undefined>('undo', undefined);
  const suggesters = useMemo(
    () => ({
      light: suggester(opened?.tokens ?? [], 'light'),
      dark: suggester(opened?.tokens ?? [], 'dark'),
    }),
    [opened],
  );

  const mode = modeIn(globals);
  const brand = saved.brand ?? themes;
  const theme = brand[mode];

  /** For what changes many tokens at once. */
  function replace(next: Brand | undefined): void {
    setUndone({ brand: saved.brand });
    savedBrand.set(next);
  }

  const row = (slot: Slot): ReactElement => (
    <TokenRow
      key={mode + slot.path}
      slot={slot}
      value={valueOf(theme, slot)}
      tokens={opened?.tokens ?? []}
      suggested={suggesters[mode](slot)}
      warnings={shortfalls(theme, slot.path.replace('colors.', ''))}
      onChange={(value) => {
        setUndone(undefined);
        savedBrand.set({ ...brand, [mode]: withValue(theme, slot, value) });
      }}
    />
  );

  // It is only hidden, so that a choice of brand colour outlasts a look at another tab.
  return (
    <div className="workshop" hidden={!active} style={{ paddingBottom: 16 }}>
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
      <TokenFiles
        opened={opened}
        onOpen={(result) => {
          setOpened({ opened: result, openings: openings + 1 });
          if (result.brand) replace(result.brand);
        }}
      >
        {saved.problem && (
          <p role="alert" className="workshop-problem">
            {saved.problem}
          </p>
        )}
        {opened && !opened.brand && (
          <Suggestions
            key={openings}
            opening={openings}
            tokens={opened.tokens}
            suggest={(one, slot) => suggesters[one](slot)}
            brand={brand}
            mode={mode}
            onApply={replace}
          />
        )}
      </TokenFiles>
      <Section
        title={`The ${mode} theme`}
        action={
          !saved.brand && (
            <Button ariaLabel={false} onClick={() => replace(themes)}>
              Use it on indicators
            </Button>
          )
        }
      >
        <p className="workshop-muted" style={{ marginBottom: 6 }}>
          {saved.brand
            ? 'Indicators take the first colour, unless Controls gives them their own.'
            : 'Indicators do not take this theme until you edit it. They are drawn as in an app that has none: in the colour of text, and the ring in white on black.'}
        </p>
        {COLOURS.map(row)}
      </Section>
      <Section title="Sizes, durations and corners">
        <p className="workshop-muted" style={{ marginBottom: 6 }}>
          Each indicator keeps its own size and pace until it is given one of these. In Controls,
          its size and duration offer them, as <code>var(--meanwhile-duration-slow)</code> and the
          like.
        </p>
        {MEASURES.map(row)}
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
