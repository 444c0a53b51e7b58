import { useSyncExternalStore, type ReactElement } from 'react';
import { HybridScreen } from '../../../src/examples/sales/HybridScreen';
import { IndependentScreen } from '../../../src/examples/sales/IndependentScreen';
import { IntegratedScreen } from '../../../src/examples/sales/IntegratedScreen';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { backendAt } from '../../backend/openBackend';
import { Apollo } from '../../backend/withApollo';
import './ThreeScreens.css';

const screens = {
  Independent: IndependentScreen,
  Integrated: IntegratedScreen,
  Hybrid: HybridScreen,
};

/** The three screens on one backend, each under a timeline of its requests. The chart's data takes three times as long as the rest. */
export function ThreeScreens({ api }: ApiProps): ReactElement {
  const backend = backendAt(api);
  const requests = useSyncExternalStore(backend.subscribe, backend.requests);
  const longest = Math.max(1, ...requests.map(({ end }) => end));
  const percent = (ms: number): string => `${(ms / longest) * 100}%`;

  return (
    <div className="three-screens">
      {Object.entries(screens).map(([way, Live]) => (
        <section key={way} aria-label={way}>
          <h2>{way}</h2>
          <ol aria-label={`Requests of ${way}`}>
            {requests
              .filter(({ client }) => client === way)
              .toSorted((a, b) => a.start - b.start || a.name.localeCompare(b.name))
              .map(({ name, start, end, state }) => (
                <li key={`${name}/${start}/${state}`} data-state={state}>
                  {name.replace('query ', '')}
                  <span>
                    <span
                      style={{
                        marginInlineStart: percent(start),
                        width: percent(end - start),
                        animationDuration: `${end - start}ms`,
                      }}
                    />
                  </span>
                  <span>{state === 'failed' ? 'failed' : `${end - start} ms`}</span>
                </li>
              ))}
          </ol>
          <div>
            <Apollo api={api} name={way}>
              <Live />
            </Apollo>
          </div>
        </section>
      ))}
    </div>
  );
}
