import { useEffect, useState } from 'react';
import { addons, useArgs, useParameter } from 'storybook/manager-api';
import { DESCRIBE, HANDOFF, type Args, type Handoff } from './messages';

let lastId = 0;

export function askPreview(name: string, args: Args): Promise<Handoff> {
  const [channel, id] = [addons.getChannel(), ++lastId];
  return new Promise((resolve) => {
    channel.on(HANDOFF, function listen(answer: Handoff & { id: number }) {
      if (answer.id !== id) return;
      channel.off(HANDOFF, listen);
      resolve(answer);
    });
    channel.emit(DESCRIBE, { id, name, args });
  });
}

/** The name of the indicator that the current story is about, if it is about one. */
export function useIndicatorName(): string {
  return useParameter('indicator', '');
}

/** The current story's indicator with its current args. */
export function useHandoff(): Handoff | undefined {
  const name = useIndicatorName();
  const args = JSON.stringify(useArgs()[0]);
  const [handoff, setHandoff] = useState<Handoff>();
  useEffect(() => {
    let isCurrent = true;
    if (name)
      void askPreview(name, JSON.parse(args)).then((answer) => isCurrent && setHandoff(answer));
    return () => {
      isCurrent = false;
    };
  }, [name, args]);
  return handoff;
}
