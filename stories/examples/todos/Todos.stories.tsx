import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { Todos } from '../../../src/examples/todos/Todos';
import { sampleTodos } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Todos/Todos',
  component: Todos,
  parameters: exampleDocs('Todos'),
  decorators: [inBox({ width: 420 }, 'Todos')],
  args: {
    myTodos: sampleTodos.slice(0, 3),
    isAdmin: true,
    createTodo: fn(async () => {}),
    markTodo: fn(async () => {}),
    deleteTodo: fn(async () => {}),
  },
});

export const Playground = meta.story({ play: expectText('Pick a spinner') });

export const Adding = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.type(await canvas.findByRole('textbox'), 'Ship it{Enter}');
    await expect(args.createTodo).toHaveBeenCalledWith({ title: 'Ship it' });
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveValue(''));
  },
});
