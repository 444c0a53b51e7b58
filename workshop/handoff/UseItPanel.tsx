import type { ReactElement } from 'react';
import { useStorybookState } from 'storybook/manager-api';
import { Code, Copy } from '../Code';
import { Downloads } from '../export/Downloads';
import { Section } from '../Section';
import { encodeShare } from './shareLink';
import { useFields, useHandoff, useIndicatorName, useStoryArgs } from './useHandoff';

/** The indicator as the controls have it now: as a file, as JSX, as CSS and as a link. */
export function UseItPanel(): ReactElement | null {
  const [name, handoff, args, { storyId }] = [
    useIndicatorName(),
    useHandoff(),
    useStoryArgs(),
    useStorybookState(),
  ];
  const props = useFields().map((field) => field.name);
  if (!handoff || !args) return null;
  const hash = encodeShare(args, props);
  const link = hash && `${location.origin}${location.pathname}?path=/story/${storyId}${hash}`;

  return (
    <>
      <Downloads key={name} name={name} args={args} />
      <Code title="JSX" language="jsx" text={handoff.jsx} />
      <Code title="CSS" language="css" text={handoff.css} />
      <Section title="Share link" action={link && <Copy what="link" text={link} />}>
        {link ? (
          <input
            readOnly
            aria-label="Link"
            value={link}
            onFocus={({ target }) => target.select()}
            style={{
              width: '100%',
              padding: 8,
              border: '1px solid #8884',
              borderRadius: 4,
              font: 'inherit',
            }}
          />
        ) : (
          'These args are too long for a link. Shorten the label.'
        )}
      </Section>
    </>
  );
}
