import type { ReactElement, ReactNode } from 'react';
import { Button } from 'storybook/internal/components';
import { useArgs, useArgTypes, useStorybookState } from 'storybook/manager-api';
import { useFields, useStoryArgs } from '../handoff/useHandoff';
import { Controls } from './Controls';

/** Our controls for a story with `fields`, and Storybook's own for any other. */
export function ControlsPanel({
  active,
  children,
}: {
  active?: boolean;
  children: ReactNode;
}): ReactElement | null {
  const [fields, argTypes, args] = [useFields(), useArgTypes(), useStoryArgs()];
  const [, updateArgs, resetArgs] = useArgs();
  const { storyId } = useStorybookState();
  if (fields.length === 0) return <>{children}</>;
  if (!active || !args) return null;
  return (
    <>
      <Controls
        key={storyId}
        fields={fields}
        argTypes={argTypes}
        args={args}
        onChange={updateArgs}
      />
      <div style={{ padding: '12px 16px' }}>
        <Button ariaLabel={false} onClick={() => resetArgs()}>
          Reset controls
        </Button>
      </div>
    </>
  );
}
