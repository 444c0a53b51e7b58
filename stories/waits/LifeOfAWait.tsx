import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Avatar } from '../../src/examples/ui/Avatar';
import { Authorized } from '../../src/hocs/access/Authorized';
import { AuthProvider } from '../../src/hocs/access/AuthProvider';
import { Async } from '../../src/waits/async/Async';
import type { AsyncSource } from '../../src/waits/async/AsyncSource';
import { PendingButton } from '../../src/waits/button/PendingButton';
import type { PendingOutcome } from '../../src/waits/button/usePending';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { sampleUsers } from '../backend/sampleData';
import { providerProps, type LifeProps } from './lifeProps';
import './LifeOfAWait.css';

const team = sampleUsers.slice(0, 3);
const inWords = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`);
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function Team({ source, delay }: { source: AsyncSource; delay?: number }): ReactElement {
  return (
    <Async source={source} sample={team} delay={delay}>
      {() => (
        <ul className="life-team">
          {team.map(({ id, name, role }) => (
            <li key={id} className="ui-line">
              <Avatar name={name} />
              <div>
                {name}
                <p className="ui-muted">{role}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
    </Async>
  );
}

/** A wait that stays at one moment. */
function Held({
  source,
  isSlow,
  delay = 0,
}: {
  source?: object;
  isSlow?: boolean;
  delay?: number;
}): ReactElement {
  return (
    <MeanwhileProvider slowAfter={isSlow ? 0 : Infinity}>
      <Team source={{ loading: true, ...source }} delay={delay} />
    </MeanwhileProvider>
  );
}

/** A button whose work has just ended, and which stays so. */
function Ended({ outcome }: { outcome: PendingOutcome }): ReactElement {
  const [pending, setPending] = useState(true);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setPending(false));
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <MeanwhileProvider delay={Infinity} outcomeDuration={Infinity}>
      <PendingButton className="ui-button" data-primary pending={pending} showOutcome={outcome}>
        Save changes
      </PendingButton>
    </MeanwhileProvider>
  );
}

interface MomentProps {
  title: string;
  when: ReactNode;
  tone?: 'warning' | 'success' | 'danger';
  children: ReactNode;
}

function Moment({ title, when, tone, children }: MomentProps): ReactElement {
  return (
    <li data-tone={tone}>
      <h3 className="ui-title">{title}</h3>
      <p className="ui-muted">{when}</p>
      <div className="ui-panel">{children}</div>
    </li>
  );
}

/**
 * Every moment of a wait, side by side. Change any text or time, and **Use it** hands them over as a `MeanwhileProvider`.
 * Press "Replay" or the first button to feel the times.
 */
export function LifeOfAWait({ request, ...settings }: LifeProps): ReactElement {
  const { delay, slowAfter, fadeDuration, outcomeDuration } = settings;
  const [loading, setLoading] = useState(false);
  const [replays, setReplays] = useState(0);
  function replay(): void {
    setReplays(replays + 1);
    setLoading(true);
    void pause(request).then(() => setLoading(false));
  }
  const replayButton = (
    <button type="button" aria-disabled={loading} onClick={loading ? undefined : replay}>
      Replay
    </button>
  );

  return (
    <MeanwhileProvider {...providerProps(settings)}>
      <div className="life">
        <h2>A wait, from start to end</h2>
        <ol className="life-timeline">
          <Moment title={`Under ${inWords(delay)}`} when="Nothing, in the room that it will need">
            <Held delay={Infinity} />
          </Moment>
          <Moment title="Then a skeleton" when={`Screen readers hear “${settings.loading}”`}>
            <Held />
          </Moment>
          <Moment
            title={`After ${inWords(slowAfter)}`}
            when="It says that it is slow"
            tone="warning"
          >
            <Held isSlow />
          </Moment>
          <Moment
            title="The data comes"
            when={
              <>
                A fade of {inWords(fadeDuration)}, heard as “{settings.loaded}” · {replayButton}
              </>
            }
            tone="success"
          >
            <Team key={replays} source={loading ? { loading } : { data: team }} />
          </Moment>
        </ol>

        <h2>When something is in the way</h2>
        <ul>
          <Moment title="Retrying" when="The request has failed, and goes again" tone="warning">
            <Held source={{ failureCount: 1 }} />
          </Moment>
          <Moment title="Offline" when="The request waits for the network" tone="warning">
            <Held source={{ isPaused: true }} />
          </Moment>
          <Moment title="Failed offline" when="It loads when the network is back" tone="danger">
            <ErrorMessage error={new TypeError('Failed to fetch')} retry={() => {}} failedOffline />
          </Moment>
          <Moment title="Code is gone" when="Importing it again has failed too" tone="danger">
            <ErrorMessage error={{ needsReload: true }} retry={() => {}} />
          </Moment>
        </ul>

        <h2>Actions and access</h2>
        <ul className="life-short">
          <Moment title="A button" when="Press it: it keeps its size">
            <PendingButton
              className="ui-button"
              data-primary
              showOutcome
              onClick={() => pause(request)}
            >
              Save changes
            </PendingButton>
          </Moment>
          <Moment
            title="It worked"
            when={`For ${inWords(outcomeDuration)}, and heard as “${settings.succeeded}”`}
            tone="success"
          >
            <Ended outcome="success" />
          </Moment>
          <Moment
            title="It did not"
            when={`For ${inWords(outcomeDuration)}, and heard as “${settings.failed}”`}
            tone="danger"
          >
            <Ended outcome="error" />
          </Moment>
          <Moment title="No access" when="Signed out, or not allowed">
            <AuthProvider user={null}>
              <Authorized />
            </AuthProvider>
            <AuthProvider user={{ id: 1 }}>
              <Authorized permission="billing" />
            </AuthProvider>
          </Moment>
        </ul>
      </div>
    </MeanwhileProvider>
  );
}
