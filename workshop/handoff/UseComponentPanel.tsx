import { useEffect, useState, type ReactElement } from 'react';
import { addons, useStorybookState } from 'storybook/manager-api';
import { Code } from '../Code';
import { request, type Usage } from '../messages';
import { Section } from '../Section';
import { useStoryArgs } from './useHandoff';

/** Any other component as the controls have it now: as JSX, with the command that copies it. */
export function UseComponentPanel(): ReactElement | null {
  const [args, { storyId }] = [useStoryArgs(), useStorybookState()];
  const [last, setLast] = useState<Usage & { storyId: string }>();
  useEffect(() => {
    let isCurrent = true;
    if (args)
      void request(addons.getChannel(), 'componentCode', { storyId }).then(
        (answer) => isCurrent && 'jsx' in answer && setLast({ ...answer, storyId }),
      );
    return () => {
      isCurrent = false;
    };
  }, [storyId, args]);
  if (last?.storyId !== storyId) return null;

  return (
    <>
      <Code title="JSX" language="jsx" text={last.jsx} />
      {last.install ? (
        <Code title="Command" language="bash" text={last.install} />
      ) : (
        <Section title="Not in the package yet">
          Run <code>npm run component -- {last.name}</code> to export it and to give it a registry
          item. If the package cannot ship it, that says why.
        </Section>
      )}
    </>
  );
}
