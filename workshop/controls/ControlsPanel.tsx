import { useState, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Button } from 'storybook/internal/components';
import { useArgs, useArgTypes, useGlobals, useStorybookState } from 'storybook/manager-api';
import { modeIn } from '../brand/Brand.ts';
import { savedBrand } from '../brand/savedBrand.ts';
import { useFields, useHandoff, useStoryArgs } from '../handoff/useHandoff';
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
  const [globals] = useGlobals();
  const { brand } = useSyncExternalStore(savedBrand.subscribe, savedBrand.get);
  const handoff = useHandoff();
  // A reset also drops text that was typed and not used.
  const [resets, setResets] = useState(0);
  if (fields.length === 0) return <>{children}</>;
  if (!active || !args) return null;
  return (
    <>
      <Controls
        key={`${storyId} ${resets}`}
        fields={fields}
        argTypes={argTypes}
        args={args}
        notes={handoff?.notes}
        brand={brand}
        mode={modeIn(globals)}
        onChange={updateArgs}
      />
      <div style={{ padding: '12px 16px' }}>
        <Button
          ariaLabel={false}
          onClick={() => {
            setResets(resets + 1);
            resetArgs();
          }}
        >
          Reset controls
        </Button>
      </div>
    </>
  );
}
