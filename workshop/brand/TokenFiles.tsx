import { useRef, useState, type ChangeEvent, type ReactElement, type ReactNode } from 'react';
import { Button } from 'storybook/internal/components';
import { addons } from 'storybook/manager-api';
import { request } from '../messages';
import { Section } from '../Section';
import { mayHoldTokens, MOST_BYTES, type Opened } from '../tokens/Token.ts';
import { pluralise } from './pluralise.ts';

interface TokenFilesProps {
  opened?: Opened;
  onOpen: (opened: Opened) => void;
  children: ReactNode;
}

function LeftOut({ summary, lines }: { summary: string; lines: string[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <details>
      <summary className="workshop-problem">{summary}</summary>
      <ul className="workshop-muted" style={{ paddingLeft: 16, overflowWrap: 'anywhere' }}>
        {lines.slice(0, 200).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </details>
  );
}

async function read(files: File[]): Promise<Opened | { problem: string }> {
  const links = files.flatMap((file) => {
    // From a folder, a file is named by its path inside that.
    const inFolder = file.webkitRelativePath.replace(/^[^/]*\//, '');
    return inFolder && !mayHoldTokens(inFolder)
      ? []
      : { name: inFolder || file.name, url: URL.createObjectURL(file) };
  });
  const answer = await request(addons.getChannel(), 'readTokens', { links });
  for (const { url } of links) URL.revokeObjectURL(url);
  return 'problem' in answer ? answer : JSON.parse(answer.json);
}

/** Opens a team's token files, and says what was read and what was not. */
export function TokenFiles({ opened, onOpen, children }: TokenFilesProps): ReactElement {
  const [{ isReading, problem }, setState] = useState<{ isReading?: boolean; problem?: string }>(
    {},
  );
  const [filePicker, folderPicker] = [
    useRef<HTMLInputElement>(null),
    useRef<HTMLInputElement>(null),
  ];

  async function open({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    target.value = '';
    if (files.length === 0) return;
    setState({ isReading: true });
    const result = await read(files);
    setState('problem' in result ? result : {});
    if ('tokens' in result) onOpen(result);
  }

  function status(): string {
    if (isReading) return 'Reading…';
    if (!opened)
      return `From Figma, Tokens Studio, Penpot or Style Dictionary, or a shadcn or Tailwind stylesheet. Up to ${MOST_BYTES / 1e6} MB. Choose together the files that refer to each other.`;
    const from =
      opened.files.length > 3 ? pluralise(opened.files.length, 'file') : opened.files.join(', ');
    return `${problem ? 'Still open:' : 'Read'} ${pluralise(opened.tokens.length, 'token')} from ${from}.`;
  }

  return (
    <Section
      title="Your own tokens"
      action={
        <div className="workshop-row">
          <Button ariaLabel={false} onClick={() => filePicker.current?.click()}>
            Open token files
          </Button>
          <Button ariaLabel={false} onClick={() => folderPicker.current?.click()}>
            Open a folder
          </Button>
        </div>
      }
    >
      <input ref={filePicker} type="file" hidden multiple onChange={(event) => void open(event)} />
      <input
        ref={folderPicker}
        type="file"
        hidden
        {...{ webkitdirectory: '' }}
        onChange={(event) => void open(event)}
      />
      {problem && (
        <p role="alert" className="workshop-problem">
          {problem} Your theme is as it was.
        </p>
      )}
      <p role="status" className="workshop-muted">
        {status()}
      </p>
      {opened && (
        <>
          <LeftOut
            summary={`${pluralise(opened.passedOver.length, 'file')} passed over`}
            lines={opened.passedOver}
          />
          <LeftOut
            summary={`${pluralise(opened.unread.length, 'token')} could not be read`}
            lines={opened.unread}
          />
        </>
      )}
      {children}
    </Section>
  );
}
