import type { ReactElement } from 'react';
import { lifecycle } from '../../../src/hocs/props/lifecycle';
import { withHandlers } from '../../../src/hocs/props/withHandlers';
import { withState, type SetState } from '../../../src/hocs/props/withState';
import { withStateHandlers } from '../../../src/hocs/props/withStateHandlers';
import { Button } from '../../parts/Button';
import { demo } from '../demo';
import { Meter, type MeterProps } from '../parts/Meter';
import { Person, type PersonProps } from '../parts/Person';
import { Removable } from '../parts/Removable';

interface Initial<Value> {
  /** The first value of the state. */
  initial: Value;
}

interface Following extends PersonProps {
  following: boolean;
  setFollowing: SetState<boolean>;
}

function Author({ following, setFollowing, ...person }: Following): ReactElement {
  return (
    <Person {...person}>
      <Button onClick={() => setFollowing(!following)}>{following ? 'Unfollow' : 'Follow'}</Button>
    </Person>
  );
}

/** For a state that starts empty, give its type through a function: `(): User | null => null`. */
export const WithStateDemo = demo(({ initial }: Initial<boolean>) => {
  const FollowedAuthor = withState('following', 'setFollowing', initial)(Author);
  return FollowedAuthor;
});

interface Turning extends MeterProps {
  turn: (by: number) => void;
  mute: () => void;
}

function Knob({ turn, mute, ...meter }: Turning): ReactElement {
  return (
    <Meter {...meter}>
      <div className="ui-line">
        <Button onClick={() => turn(-10)}>Softer</Button>
        <Button onClick={() => turn(10)}>Louder</Button>
        <Button onClick={mute}>Mute</Button>
      </div>
    </Meter>
  );
}

/** The component says what happened, and the updaters decide what that does to the state. */
export const WithStateHandlersDemo = demo(({ initial }: Initial<number>) => {
  const Volume = withStateHandlers(
    { percent: initial },
    {
      turn:
        ({ percent }) =>
        (by: number) => ({ percent: Math.min(100, Math.max(0, percent + by)) }),
      mute: () => () => ({ percent: 0 }),
    },
  )(Knob);
  return Volume;
});

interface Inviting extends PersonProps {
  /** Called by the handler, with the current name. */
  onInvite: (name: string) => void;
}

function Guest({ name, detail, invite }: PersonProps & { invite: () => void }): ReactElement {
  return (
    <Person name={name} detail={detail}>
      <Button onClick={invite}>Invite</Button>
    </Person>
  );
}

/**
 * Change `name` and press the button: the event has the new name. Annotate the props of one handler,
 * and the others get the same type.
 */
export const WithHandlersDemo = demo(() => {
  const InvitedGuest = withHandlers({
    invite:
      ({ onInvite, name }: Inviting) =>
      () =>
        onInvite(name),
  })(Guest);
  return InvitedGuest;
});

/** A timer starts at mount and is cleared at unmount. */
export const LifecycleDemo = demo(() => {
  const Charger = lifecycle({
    state: { percent: 0 },
    timer: 0,
    componentDidMount() {
      this.timer = window.setInterval(() => {
        if (this.state.percent < 100) this.setState({ percent: this.state.percent + 10 });
      }, 100);
    },
    componentWillUnmount() {
      clearInterval(this.timer);
    },
  })(Meter);

  function Page(): ReactElement {
    return (
      <Removable>
        <Charger caption="Charging" />
      </Removable>
    );
  }
  return Page;
});
