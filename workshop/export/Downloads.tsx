import { useState, type ReactElement } from 'react';
import { Button } from 'storybook/internal/components';
import { addons } from 'storybook/manager-api';
import { download } from '../download';
import { request, type Args, type ExportRequest } from '../messages';
import { Section } from '../Section';
import { usePersistentState } from '../usePersistentState';
import { FORMATS, formatsOf, type Format } from './formats';

const BACKGROUNDS = {
  'As the page': 'var(--page)',
  White: 'white',
  Black: 'black',
  Transparent: 'transparent',
};

/** The indicator as a file of each kind. */
export function Downloads({ name, args }: { name: string; args: Args }): ReactElement {
  const [choice, setChoice] = usePersistentState('GIF background', BACKGROUNDS['As the page']);
  const [own, setOwn] = usePersistentState('GIF colour', '#ffffff');
  const [scale, setScale] = usePersistentState<ExportRequest['scale']>('GIF scale', 1);
  const [state, setState] = useState<{ making?: Format; problem?: string }>({});

  async function make(format: Format): Promise<void> {
    if (state.making) return;
    setState({ making: format });
    const wanted: ExportRequest = { name, args, format, scale, background: choice || own };
    const response = await request(addons.getChannel(), 'exportFile', wanted);
    if ('url' in response) download(response.url, `${name}.${format}`);
    setState('problem' in response ? response : {});
  }

  const formats = formatsOf(name);
  return (
    <Section title="Files">
      <div className="workshop-files">
        {formats.flatMap((format) => [
          <Button key={format} ariaLabel={false} onClick={() => void make(format)}>
            {state.making === format ? 'Drawing…' : `Download ${FORMATS[format].name}`}
          </Button>,
          <span key={`about ${format}`} className="workshop-muted">
            {FORMATS[format].about}
          </span>,
        ])}
        {formats.includes('gif') && (
          <div className="workshop-row" style={{ gridColumn: 2 }}>
            <select
              aria-label="Background of the GIF"
              value={choice}
              onChange={({ target }) => setChoice(target.value)}
            >
              {Object.entries(BACKGROUNDS).map(([label, value]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
              <option value="">Another colour</option>
            </select>
            {!choice && (
              <input
                type="color"
                aria-label="Colour of the background"
                value={own}
                onChange={({ target }) => setOwn(target.value)}
              />
            )}
            <select
              aria-label="Scale of the GIF"
              value={scale}
              onChange={({ target }) => setScale(target.value === '2' ? 2 : 1)}
            >
              <option value={1}>1×</option>
              <option value={2}>2×</option>
            </select>
          </div>
        )}
        {choice === BACKGROUNDS.Transparent && (
          <p role="status" className="workshop-muted" style={{ gridColumn: 2 }}>
            A GIF cannot be half clear. Its soft edges and fades keep this page’s colour, and show
            as a halo on a darker or lighter one. Choose the theme that is nearest to yours, or your
            own colour here.
          </p>
        )}
      </div>
      {state.problem && (
        <p role="alert" className="workshop-problem">
          {state.problem}
        </p>
      )}
    </Section>
  );
}
