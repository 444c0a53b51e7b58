import { useSyncExternalStore, type ReactElement } from 'react';
import { useGlobals, useStorybookState } from 'storybook/manager-api';
import { toCss } from '../brand/handOver.ts';
import { savedBrand } from '../brand/savedBrand.ts';
import { Code, Copy } from '../Code';
import { Downloads } from '../export/Downloads';
import { Section } from '../Section';
import { encodeShare } from './shareLink';
import { useFields, useHandoff, useIndicatorName } from './useHandoff';

/** The part of a link that holds what the toolbar has changed of the story's look. */
function lookOf({ theme, dir, backgrounds }: Record<string, unknown>): string {
  const { value }: { value?: string } = Object(backgrounds);
  const changed = [
    theme === 'dark' && 'theme:dark',
    dir === 'rtl' && 'dir:rtl',
    value && `backgrounds.value:${encodeURIComponent(value)}`,
  ].filter(Boolean);
  return changed.length > 0 ? `&globals=${changed.join(';')}` : '';
}

/** The indicator as the controls have it now: as a file, as JSX, as CSS and as a link. */
export function UseItPanel(): ReactElement | null {
  const [name, handoff, { storyId }] = [useIndicatorName(), useHandoff(), useStorybookState()];
  const props = useFields().map((field) => field.name);
  const { brand } = useSyncExternalStore(savedBrand.subscribe, savedBrand.get);
  const [globals] = useGlobals();
  if (!handoff) return null;
  const { args, notes } = handoff;
  const hash = encodeShare(args, props);
  const query = `?path=/story/${storyId}${lookOf(globals)}`;
  const link = hash && `${location.origin}${location.pathname}${query}${hash}`;

  return (
    <>
      {Object.keys(notes).length > 0 && (
        <Section title="Not as you set it">
          {Object.entries(notes).map(([prop, note]) => (
            <p key={prop} className="workshop-problem">
              <code>{prop}</code>: {note.replaceAll('`', '')}
            </p>
          ))}
        </Section>
      )}
      <Downloads key={name} name={name} args={args} />
      {brand && (
        <Section title="Your theme" action={<Copy what="theme as CSS" text={toCss(brand)} />}>
          <p className="workshop-muted">
            The files above have its colours in them. The code and the link below do not: an app
            gives its indicators those through its theme, so hand that over too.
          </p>
        </Section>
      )}
      <Code title="JSX" language="jsx" text={handoff.jsx} />
      <Code title="CSS" language="css" text={handoff.css} />
      <Section title="Share link" action={link && <Copy what="link" text={link} />}>
        {link ? (
          <input
            readOnly
            aria-label="Link"
            value={link}
            onFocus={({ target }) => target.select()}
            type="text"
            style={{ width: '100%' }}
          />
        ) : (
          'These args are too long for a link. Shorten the label.'
        )}
      </Section>
    </>
  );
}
