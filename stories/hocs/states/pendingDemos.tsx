import type { ComponentProps, ReactElement } from 'react';
import type { Timing } from '../../../src/waits/timing/useDelayedLoading';
import { withPending } from '../../../src/hocs/states/withPending';
import { demo } from '../demo';

/** It works on the buttons of component libraries too, such as MUI's. */
export const WithPendingDemo = demo(({ delay, minDuration }: Timing) => {
  function Button(props: Pick<ComponentProps<'button'>, 'onClick' | 'children'>): ReactElement {
    return <button type="button" className="ui-button" {...props} />;
  }

  const WaitingButton = withPending({ delay, minDuration })(Button);
  return WaitingButton;
});
