import type { ReactElement } from 'react';
import { Panel } from '../../../src/examples/ui/Panel';
import { mapProps } from '../../../src/hocs/props/mapProps';
import { renameProp } from '../../../src/hocs/props/renameProp';
import { withHandlers } from '../../../src/hocs/props/withHandlers';
import { withHook } from '../../../src/hocs/props/withHook';
import { withProps } from '../../../src/hocs/props/withProps';
import { withState, type SetState } from '../../../src/hocs/props/withState';
import { useTheme } from '../../../src/hocs/theme/ThemeProvider';
import { demo } from '../demo';
import { Button, Note, type NoteProps } from '../Note';

interface Named {
  /** The prop that the HOC reads. */
  name: string;
}

interface Greeting {
  /** What goes before the name. */
  greeting: string;
}

/** The parameter of a function has to be annotated: that is how the HOC learns what it needs. */
export const WithPropsDemo = demo(({ greeting }: Greeting) => {
  const Welcome = withProps(({ name }: Named) => ({ text: `${greeting}, ${name}.` }))(Note);
  return Welcome;
});

/** It is a compile error if the result lacks a prop that the component requires. */
export const MapPropsDemo = demo(({ greeting }: Greeting) => {
  const Welcome = mapProps(({ name }: Named) => ({
    title: greeting,
    text: `Signed in as ${name}.`,
  }))(Note);
  return Welcome;
});

export const RenamePropDemo = demo(() => {
  const Article = renameProp('heading', 'title')(Note);
  return Article;
});

/** Name the HOC after its one prop, and a chain reads like a list of what the component gets. */
export const WithHookDemo = demo(() => {
  const text = withHook('text', function useText() {
    return useTheme().name === 'dark' ? 'Good evening.' : 'Good day.';
  });

  const Welcome = text(Note);
  return Welcome;
});

interface Initial {
  /** The first value of the state. */
  initial: boolean;
}

interface Disclosing extends NoteProps {
  open: boolean;
  setOpen: SetState<boolean>;
}

function Disclosure({ title, text, open, setOpen }: Disclosing): ReactElement {
  return (
    <Panel
      title={title}
      aside={<Button onClick={() => setOpen(!open)}>{open ? 'Hide' : 'Show'}</Button>}
    >
      {open && <p className="ui-muted">{text}</p>}
    </Panel>
  );
}

/** For a state that starts empty, give its type through a function: `(): User | null => null`. */
export const WithStateDemo = demo(({ initial }: Initial) => {
  const Details = withState('open', 'setOpen', initial)(Disclosure);
  return Details;
});

interface Saving extends NoteProps {
  /** Called by the handler, with the current text. */
  onSave: (text: string) => void;
}

function Draft({ title, text, save }: NoteProps & { save: () => void }): ReactElement {
  return (
    <Panel title={title} aside={<Button onClick={save}>Save</Button>}>
      <p className="ui-muted">{text}</p>
    </Panel>
  );
}

/** Annotate the props of one handler, and the others get the same type. */
export const WithHandlersDemo = demo(() => {
  const SavableDraft = withHandlers({
    save:
      ({ onSave, text }: Saving) =>
      () =>
        onSave(text),
  })(Draft);
  return SavableDraft;
});
