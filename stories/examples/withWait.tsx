import type { FC, ReactElement } from 'react';
import type { InputType } from 'storybook/internal/csf';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';

export interface WaitArgs {
  wait: 'skeleton' | 'spinner';
}

export const waitControl: InputType = {
  control: { type: 'inline-radio' },
  options: ['skeleton', 'spinner'],
  description: 'How a long wait for data looks. It sets `skeletons` on a `MeanwhileProvider`.',
};

/** A decorator that follows the arg `wait`. */
export function withWait(
  Story: FC<{ args: object }>,
  { args: { wait, ...args } }: { args: WaitArgs },
): ReactElement {
  return (
    <MeanwhileProvider skeletons={wait === 'skeleton'}>
      <Story args={args} />
    </MeanwhileProvider>
  );
}
