import { fn } from 'storybook/test';
import preview from '../../.storybook/preview';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { textBox } from '../parts/controls';
import { Column } from '../parts/layout';
import { expectSpinner, expectText } from '../parts/waiting';
import { codeOf } from '../hocs/sources';

const meta = preview.meta({
  title: 'Waits/ErrorMessage',
  // Links and baselines name its stories by this.
  id: 'hocs-states-errormessage',
  component: ErrorMessage,
  parameters: { useIt: false },
  args: { error: 'The sample server is taking a nap.', retrying: false, failedOffline: false },
  argTypes: { error: textBox },
  decorators: [
    (Story) => (
      <Column>
        <Story />
      </Column>
    ),
  ],
});

export const Playground = meta.story({
  parameters: { docs: codeOf('ErrorMessage') },
  args: { retry: fn() },
  play: expectText(/taking a nap/),
});

/** Beside content that stays, it shows by itself that a retry is under way. */
export const Retrying = meta.story({ args: { retry: fn(), retrying: true }, play: expectSpinner });

/** It finds the text in whatever it is given, and shows it as text. */
export const AnyKindOfError = meta.story({
  render: () => (
    <>
      <ErrorMessage error={new Error('<script>alert("An Error")</script>')} />
      <ErrorMessage
        error={{ errors: [{ message: 'The name is taken.' }, { message: 'The date is past.' }] }}
      />
      <ErrorMessage error={{ code: 'E_QUOTA', limit: 100 }} />
      <ErrorMessage error={null} />
    </>
  ),
  play: expectText('code: E_QUOTA, limit: 100'),
});
