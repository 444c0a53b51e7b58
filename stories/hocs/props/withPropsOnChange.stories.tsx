import { fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithPropsOnChangeDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withPropsOnChange',
  component: WithPropsOnChangeDemo,
  parameters: hocDocs('withPropsOnChange'),
  args: { limit: 1000, caption: 'Prime numbers', onWork: fn(), children: '' },
  argTypes: { children: textBox, limit: range(100, 20_000, 100) },
});

export const Playground = meta.story({ play: expectText('168 up to 1000') });
