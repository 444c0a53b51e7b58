import { Fragment, useState, useSyncExternalStore, type ReactElement } from 'react';
import { FORCE_REMOUNT } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import '../workshop.css';
import { brief } from './brief';
import './chain.css';
import { Layers } from './Layers';
import type { Chain } from './readChains';
import type { Status } from './readState';
import { recordingOf, subscribe, type Call } from './recordings';
import { Timeline } from './Timeline';
import { useRoom } from './useRoom';

/** The first thing that happens in a chain, if anything does. */
const stopOf = (chain: Chain = []): Status | undefined =>
  chain.map(({ stop, beside }) => stop ?? beside).find(Boolean);

function captionOf(chain: Chain): string {
  const stop = stopOf(chain);
  return `${chain.findLast(({ isContent }) => !isContent)?.name}${stop ? ` (${stop.reason})` : ''}`;
}

function Events({ calls }: { calls: Call[] }): ReactElement {
  return (
    <>
      <h3>Events, newest first</h3>
      <ol className="chain-events" aria-label="Events">
        {calls.toReversed().map(({ at, name, args }, index) => (
          <li key={index}>
            <span className="workshop-muted">{(at / 1000).toFixed(1)} s</span>
            <code>
              {name}({args.map((arg) => brief(arg, 2)).join(', ')})
            </code>
          </li>
        ))}
      </ol>
    </>
  );
}

interface ChainViewProps {
  storyId: string;
  /** The story's frame, if the two share the window. Where that leaves too little room, this starts closed. */
  under?: Element;
}

/** What the HOCs and the `Async`s of a story are doing, as it runs. A story without any shows nothing. */
export function ChainView({ storyId, under }: ChainViewProps): ReactElement | null {
  const [isWanted, setWanted] = useState<boolean>();
  const hasRoom = useRoom(under) >= 160;
  const isOpen = isWanted ?? hasRoom;
  const recording = useSyncExternalStore(subscribe, () => recordingOf(storyId));
  const [{ choice, isPicked }, setChoice] = useState({ choice: 0, isPicked: false });
  // A chain may come and go, and the story should not jump each time.
  const [hasShown, setShown] = useState(false);
  const { chains = [], calls = [], runs } = recording ?? {};
  if (!hasShown && chains.length + calls.length > 0) setShown(true);
  if (!hasShown) return null;

  // Until the reader picks one, it follows the chain at which something happens.
  const stopped = chains.findIndex(stopOf);
  if (!isPicked && stopped >= 0 && !stopOf(chains[choice]))
    setChoice({ choice: stopped, isPicked });
  const chosen = choice < chains.length ? choice : 0;
  const chain = chains[chosen];
  return (
    <details
      open={isOpen}
      className="workshop chain sb-unstyled"
      aria-label="Chain"
      onToggle={({ currentTarget: { open } }) => open !== isOpen && setWanted(open)}
    >
      <summary>
        Chain {!isOpen && chain && <span className="workshop-muted">{captionOf(chain)}</span>}
      </summary>
      <div className="chain-tools">
        {chains.length > 1 && (
          <select
            aria-label="Which chain"
            value={chosen}
            onChange={({ target }) => setChoice({ choice: Number(target.value), isPicked: true })}
          >
            {chains.map((one, index) => (
              <option key={index} value={index}>
                {index + 1} of {chains.length}: {captionOf(one)}
              </option>
            ))}
          </select>
        )}
        <button type="button" onClick={() => addons.getChannel().emit(FORCE_REMOUNT, { storyId })}>
          Play again
        </button>
      </div>
      <section className="chain-body" tabIndex={0} aria-label="Layers, timeline and events">
        {chain ? (
          <Layers chain={chain} />
        ) : (
          <p className="workshop-muted">Nothing that waits is mounted.</p>
        )}
        {chain?.map(({ id = 0, name }) => {
          const run = runs?.get(id);
          return (
            run && (
              <Fragment key={id}>
                <h3>
                  The last wait of <code>{name}</code>
                </h3>
                <Timeline name={name} run={run} />
              </Fragment>
            )
          );
        })}
        {calls.length > 0 && <Events calls={calls} />}
      </section>
    </details>
  );
}
