import type { ReactElement } from 'react';
import { brief } from './brief';
import type { Props } from './fibers';
import type { Chain, Layer } from './readChains';

type Kind = 'adds' | 'changes' | 'removes' | 'has';
type Entry = [kind: Kind, prop: string, value?: string];

const SIGNS = { adds: '+', changes: '~', removes: '−', has: '' };

const listed = (props: Props): Entry[] =>
  Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(([prop, value]) => ['has', prop, brief(value)]);

/** What a layer does to the props that it gets. */
function difference(before: Props, after: Props): Entry[] {
  return Object.keys({ ...before, ...after }).flatMap((prop): Entry[] => {
    // Every HOC forwards the `ref`, also when there is none.
    if (prop === 'ref' && !before.ref && !after.ref) return [];
    if (!(prop in after)) return [['removes', prop]];
    if (!(prop in before)) return [['adds', prop, brief(after[prop])]];
    if (Object.is(before[prop], after[prop])) return [];
    return [['changes', prop, `${brief(before[prop])} to ${brief(after[prop])}`]];
  });
}

function Entries({ entries, otherwise }: { entries: Entry[]; otherwise: string }): ReactElement {
  if (entries.length === 0) return <span className="workshop-muted">{otherwise}</span>;
  return (
    <>
      {entries.map(([kind, prop, value]) => (
        <code key={prop} className="chain-prop" data-kind={kind}>
          {SIGNS[kind] && (
            <span role="img" aria-label={kind} title={kind}>
              {SIGNS[kind]}{' '}
            </span>
          )}
          <b>{prop}</b>
          {value && ` ${value}`}
        </code>
      ))}
    </>
  );
}

function Work({
  layer: { props, stop, beside, isContent },
  next,
}: {
  layer: Layer;
  next?: Layer;
}): ReactElement {
  if (!props) return <span className="workshop-muted">Not rendered.</span>;
  if (isContent) return <span className="workshop-muted">Rendered.</span>;
  if (!next) return <Entries entries={listed(props)} otherwise="Gets no props." />;
  return (
    <>
      {stop && (
        <span className="chain-stop" data-reason={stop.reason}>
          <b>Stops here: {stop.reason}.</b> {stop.detail}
        </span>
      )}
      {beside && (
        <span className="chain-stop" data-reason={beside.reason}>
          <b>Also shows: {beside.reason}.</b> {beside.detail}
        </span>
      )}
      {next.isContent && !stop && !beside && (
        <span className="workshop-muted">Shows its content.</span>
      )}
      {next.props && !next.isContent && (
        <Entries
          entries={difference(props, next.props)}
          otherwise={stop || beside ? '' : 'Passes the props on.'}
        />
      )}
    </>
  );
}

/** One row for the caller, one for each HOC, and one for the component. */
export function Layers({ chain }: { chain: Chain }): ReactElement {
  const stopped = chain.findIndex(({ stop }) => stop);
  return (
    <ol className="chain-layers" aria-label="Layers, outermost first">
      <li aria-label="Caller">
        <span className="workshop-muted">Caller</span>
        <div>
          <Entries entries={listed(chain[0]?.props ?? {})} otherwise="Passes no props." />
        </div>
      </li>
      {chain.map((layer, index) => (
        <li
          key={index}
          aria-label={layer.name}
          data-state={layer.stop ? 'stops' : stopped >= 0 && index > stopped ? 'behind' : 'runs'}
        >
          <code>
            {index === chain.length - 1 && !layer.isContent ? `<${layer.name}>` : layer.name}
          </code>
          <div>
            <Work layer={layer} next={chain[index + 1]} />
          </div>
        </li>
      ))}
    </ol>
  );
}
