import { useState, type ReactElement } from 'react';
import { Button, SyntaxHighlighter } from 'storybook/internal/components';
import { useArgs, useStorybookState } from 'storybook/manager-api';
import { Section } from './Section';
import { encodeShare } from './shareLink';
import { useHandoff, useIndicatorName } from './useHandoff';

function Copy({ what, text }: { what: string; text: string }): ReactElement {
  const [last, setLast] = useState<{ text: string; outcome: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: 'Copied' });
    } catch {
      setLast({ text, outcome: 'Not allowed: select it and copy' });
    }
  }
  return (
    <Button ariaLabel={false} onClick={() => void copy()}>
      <span aria-live="polite">{last?.text === text ? last.outcome : `Copy ${what}`}</span>
    </Button>
  );
}

function Code({
  title,
  language,
  text,
}: {
  title: string;
  language: 'jsx' | 'css';
  text: string;
}): ReactElement {
  return (
    <Section title={title} action={<Copy what={title} text={text} />}>
      <SyntaxHighlighter language={language} bordered padded format={false}>
        {text}
      </SyntaxHighlighter>
    </Section>
  );
}

/** The indicator as the controls have it now: as JSX, as CSS, as a link and as a file. */
export function UseItPanel(): ReactElement | null {
  const [name, handoff, [args], { storyId }] = [
    useIndicatorName(),
    useHandoff(),
    useArgs(),
    useStorybookState(),
  ];
  if (!handoff) return null;
  const hash = encodeShare(args, handoff.props);
  const link = hash && `${location.origin}${location.pathname}?path=/story/${storyId}${hash}`;

  return (
    <>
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
      {handoff.svg && (
        <Section
          title="Animated SVG"
          action={
            <Button ariaLabel={false} asChild>
              <a
                download={`${name}.svg`}
                href={`data:image/svg+xml,${encodeURIComponent(handoff.svg)}`}
                style={{ textDecoration: 'none' }}
              >
                Download SVG
              </a>
            </Button>
          }
        >
          For an image tag or a design tool. A file cannot see the page, so give it plain colours
          and not <code>var()</code>.
        </Section>
      )}
    </>
  );
}
