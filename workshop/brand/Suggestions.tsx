import { useRef, type ReactElement } from 'react';
import { Button } from 'storybook/internal/components';
import { BRANDED } from '../tokens/suggest.ts';
import type { Token } from '../tokens/Token.ts';
import { usePersistentState } from '../usePersistentState';
import { collect, MODES, SLOTS, valueOf, type Brand, type Mode, type Slot } from './Brand.ts';
import { pluralise } from './pluralise.ts';
import { TokenPicker } from './TokenPicker';

interface SuggestionsProps {
  /** Tells one opening of files from the next. */
  opening: number;
  tokens: Token[];
  suggest: (mode: Mode, slot: Slot) => Token | undefined;
  brand: Brand;
  mode: Mode;
  onApply: (brand: Brand) => void;
}

/** Offers to fill both themes from a team's tokens. The brand colour comes first: without it, spinners would turn our blue. */
export function Suggestions({
  opening,
  tokens,
  suggest,
  brand,
  mode,
  onApply,
}: SuggestionsProps): ReactElement {
  const [chosen, setChosen] = usePersistentState<Partial<Record<Mode, Token>>>(
    `brand colour ${opening}`,
    {},
  );
  const colours = tokens.filter(({ type }) => type === 'color');
  function tokenFor(theme: Mode, slot: Slot): Token | undefined {
    if (!BRANDED.includes(slot.path)) return suggest(theme, slot);
    const other = theme === 'light' ? 'dark' : 'light';
    // A choice for one theme is also the other's, unless the files give that a colour of its own.
    const sameName = colours.find((one) => one.id === chosen[other]?.id && one.mode === theme);
    const [own, others] = [suggest(theme, slot), suggest(other, slot)];
    const distinct = own?.mode === theme && own.value !== others?.value ? own : undefined;
    return chosen[theme] ?? sameName ?? distinct ?? chosen[other] ?? own ?? others;
  }
  const [brandColour] = SLOTS.flatMap(
    (slot) => (slot.path === 'colors.indicator' && tokenFor(mode, slot)) || [],
  );
  const next = collect(
    (theme, slot) => tokenFor(theme, slot)?.value ?? valueOf(brand[theme], slot),
  ).brand;
  const news = MODES.flatMap((theme) =>
    SLOTS.filter((slot) => valueOf(next[theme], slot) !== valueOf(brand[theme], slot)),
  );

  const offer = useRef<HTMLDivElement>(null);
  function apply(): void {
    offer.current?.focus();
    onApply(next);
  }

  return (
    <div className="workshop-ask">
      {colours.length > 0 && (
        <>
          <b>{brandColour ? 'Your brand colour' : 'Which is your brand colour?'}</b>
          <div className="workshop-row">
            {brandColour && (
              <i className="workshop-swatch" style={{ background: brandColour.value }} />
            )}
            <TokenPicker
              label="Brand colour"
              placeholder={brandColour?.id ?? 'No name says so. Search by name or hex…'}
              choices={colours}
              onPick={(token) => setChosen({ ...chosen, [mode]: token })}
            />
          </div>
        </>
      )}
      {/* It takes the focus from the button, which goes once it has been pressed. */}
      <div ref={offer} tabIndex={-1} className="workshop-offer">
        {(brandColour ?? colours.length === 0) &&
          (news.length > 0 ? (
            <Button ariaLabel={false} variant="solid" onClick={apply}>
              Apply {pluralise(news.length, 'suggestion')} to both themes
            </Button>
          ) : (
            <p className="workshop-muted">
              Nothing more to suggest. Each row below can search your tokens.
            </p>
          ))}
      </div>
    </div>
  );
}
