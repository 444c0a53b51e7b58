import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { UserList } from '../../src/examples/user-list/UserList';
import { AutoSkeleton } from '../../src/waits/skeleton/AutoSkeleton';
import { Loading } from '../../src/waits/loading/Loading';
import { LoadingGate } from '../../src/waits/loading/LoadingGate';
import { PageProgress } from '../../src/waits/page-bar/PageProgress';
import { PendingButton } from '../../src/waits/button/PendingButton';
import { ProgressBar } from '../../src/spinners/ProgressBar';
import { TextShimmer } from '../../src/spinners/TextShimmer';
import { useDocsMode } from '../../workshop/docs/ThemedDocs';
import { Frame } from '../../workshop/Frame';
import { sampleUsers } from '../backend/sampleData';
import './Waits.css';

/** Counts the seconds. */
function useSeconds(): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((last) => last + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return seconds;
}

interface WaitProps {
  when: string;
  use: string;
  /** The id of its docs page. */
  page: string;
  children: ReactNode;
}

function Wait({ when, use, page, children }: WaitProps): ReactElement {
  return (
    <figure>
      <div>{children}</div>
      <figcaption>
        {when}
        <a href={`./?path=/docs/${page}--docs`} target="_top">
          {use}
        </a>
      </figcaption>
    </figure>
  );
}

const people = <UserList users={sampleUsers.slice(0, 2)} showEmail={false} />;

/** Each kind of wait, as it runs. */
export function Waits(): ReactElement {
  const seconds = useSeconds();
  return (
    <div className="waits sb-unstyled">
      <Frame theme={useDocsMode()} dir="ltr">
        <Wait when="Content whose shape you know" use="Async with a sample" page="waits-async">
          <AutoSkeleton>{people}</AutoSkeleton>
        </Wait>
        <Wait when="Content of unknown shape" use="Async" page="waits-async">
          <Loading />
        </Wait>
        <Wait when="A reload of what is on show" use="keepMounted" page="hocs-states-withloading">
          <LoadingGate loading={seconds > 0} delay={0} keepMounted>
            {people}
          </LoadingGate>
        </Wait>
        <Wait
          when="An action that the user started"
          use="PendingButton"
          page="hocs-states-pendingbutton"
        >
          <div className="ui-line">
            <PendingButton className="ui-button" data-primary pending delay={0}>
              Save changes
            </PendingButton>
            <button type="button" className="ui-button">
              Cancel
            </button>
          </div>
        </Wait>
        <Wait when="Another page" use="PageProgress" page="hocs-states-pageprogress">
          <PageProgress pending={seconds % 5 < 4} delay={0} decorative />
          {people}
        </Wait>
        <Wait when="Work that you can name" use="TextShimmer" page="indicators-textshimmer">
          <TextShimmer style={{ fontSize: 16 }}>Searching the web…</TextShimmer>
        </Wait>
        <Wait when="Work that you can count" use="ProgressBar" page="indicators-progressbar">
          <ProgressBar
            value={(seconds + 2) % 6}
            max={5}
            label="Sample upload"
            color="var(--meanwhile-indicator)"
          />
        </Wait>
      </Frame>
    </div>
  );
}
