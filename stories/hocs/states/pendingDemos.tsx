import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Timing } from '../../../src/waits/timing/useDelayedLoading';
import { withPending } from '../../../src/hocs/states/withPending';
import { demo } from '../demo';

export interface ButtonProps {
  /** The label of the button. */
  children?: ReactNode;
  /** While a promise that it returns is open, the button is pending. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/** It works on the buttons of component libraries too, such as MUI's. */
export const WithPendingDemo = demo(({ delay, minDuration }: Timing) => {
  function Button(props: ButtonProps): ReactElement {
    return <button type="button" className="ui-button" {...props} />;
  }

  const WaitingButton = withPending({ delay, minDuration })(Button);
  return WaitingButton;
});
