import { useState, type ReactElement } from 'react';
import { Button, SyntaxHighlighter } from 'storybook/internal/components';
import { Section } from './Section';

export function Copy({ what, text }: { what: string; text: string }): ReactElement {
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
    <Button ariaLabel={false} onClick={() => void copy()} onBlur={() => setLast(undefined)}>
      <span aria-live="polite" className="workshop-steady" data-label={`Copy ${what}`}>
        {last?.text === text ? last.outcome : `Copy ${what}`}
      </span>
    </Button>
  );
}

export function Code({
  title,
  language,
  text,
}: {
  title: string;
  language: 'jsx' | 'css' | 'typescript' | 'bash';
  text: string;
}): ReactElement {
  return (
    <Section title={title} action={<Copy what={title} text={text} />}>
      <SyntaxHighlighter language={language} bordered padded format={false}>
        {text}
      </SyntaxHighlighter>
      {text.includes("from 'meanwhile-ui'") && (
        <p className="workshop-muted">
          An app that copies the files imports this from its own file in{' '}
          <code>components/meanwhile</code>.
        </p>
      )}
    </Section>
  );
}
