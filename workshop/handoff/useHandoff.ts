import { useEffect, useState } from 'react';
import { addons, useArgs, useStorybookApi } from 'storybook/manager-api';
import type { Field } from '../controls/fields';
import { request, type Args, type Handoff } from '../messages';

const NONE: Field[] = [];

/** Storybook's own hook gives the last story's for a moment, beside the next one's args. */
function useParameter<Value>(name: string, otherwise: Value): Value {
  return useStorybookApi().getCurrentParameter<Value | undefined>(name) ?? otherwise;
}

/** The props of the current story's indicator. */
export function useFields(): Field[] {
  return useParameter('fields', NONE);
}

/** The name of the indicator that the current story is about, if it is about one. */
export function useIndicatorName(): string {
  return useParameter('indicator', '');
}

/** The current story's args. Whatever Storybook's types say, a story that is still loading has none. */
export function useStoryArgs(): Args | undefined {
  return useArgs()[0];
}

/** The current story's indicator with its current args, and never the last story's. */
export function useHandoff(): Handoff | undefined {
  const name = useIndicatorName();
  const args = JSON.stringify(useStoryArgs());
  const [last, setLast] = useState<{ name: string; handoff: Handoff }>();
  useEffect(() => {
    let isCurrent = true;
    if (name && args)
      void request(addons.getChannel(), 'indicatorCode', { name, args: JSON.parse(args) }).then(
        (answer) => isCurrent && 'jsx' in answer && setLast({ name, handoff: answer }),
      );
    return () => {
      isCurrent = false;
    };
  }, [name, args]);
  return last?.name === name ? last.handoff : undefined;
}
