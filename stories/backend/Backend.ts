import { sampleData, type Data } from './sampleData';

export interface BackendSettings {
  /** How long each answer takes, in ms. */
  latency: number;
  failure: 'none' | 'once' | 'refresh' | 'server' | 'network' | 'writes' | 'chart';
  /** Whether every list comes back empty. */
  empty: boolean;
}

/** A latency that outlasts any visit. */
export const FOREVER = 3_600_000;

/** Times are the planned ones, in ms, and not read from a clock, so a picture of them never varies. */
export interface Request {
  /** Such as `GET users` or `query MyTodos`. */
  name: string;
  /** Which part of the story asked. */
  client: string;
  start: number;
  end: number;
  state: 'waiting' | 'answered' | 'failed';
}

/** The server of one story, with its own data, settings and record of requests. */
export class Backend {
  /** The address that the story's components call. */
  readonly api: string;
  readonly settings: BackendSettings;
  readonly data: Data;
  /** The names of requests that fail for now, whatever the settings. */
  readonly down: Set<string> = new Set();
  /** Sends `change` whenever a control has changed the settings. */
  readonly events: EventTarget = new EventTarget();
  /** How often that has happened. */
  changes: number = 0;
  /** How many requests are waiting out their latency. */
  waiting: number = 0;
  /** The lists from before `empty` last changed, which come back when it changes again. */
  #otherLists?: Data;
  #requests: readonly Request[] = [];
  readonly #listeners = new Set<() => void>();

  constructor(api: string, settings: BackendSettings) {
    this.api = api;
    this.settings = settings;
    this.data = sampleData(settings.empty);
  }

  /** Takes new settings, also for the requests that are open. The session and what was saved stay. */
  change(settings: BackendSettings): void {
    if (settings.empty !== this.settings.empty) {
      const { session, profiles, me, country } = this.data;
      const lists = this.#otherLists ?? sampleData(settings.empty);
      this.#otherLists = { ...this.data };
      Object.assign(this.data, lists, { session, profiles, me, country });
    }
    Object.assign(this.settings, settings);
    this.changes++;
    this.#record([]);
    this.events.dispatchEvent(new Event('change'));
  }

  readonly requests = (): readonly Request[] => this.#requests;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  #record(requests: readonly Request[]): void {
    this.#requests = requests;
    this.#listeners.forEach((listener) => listener());
  }

  /** Waits out the latency, which starts again at a change. */
  async #delay(slowness: number): Promise<void> {
    const listening = new AbortController();
    const hasChanged = await new Promise<boolean>((resolve) => {
      setTimeout(resolve, this.settings.latency * slowness, false);
      this.events.addEventListener('change', () => resolve(true), { signal: listening.signal });
    });
    listening.abort();
    if (hasChanged) await this.#delay(slowness);
  }

  /** Waits and fails as the settings say, and otherwise gives what `answer` returns. */
  async serve(
    name: string,
    answer: () => Response | Promise<Response>,
    { client = '', slowness = 1, mayFailOnce = true } = {},
  ): Promise<Response> {
    const { latency } = this.settings;
    const earlier = this.#requests.filter((request) => request.client === client);
    const start = Math.max(0, ...earlier.map(({ state, end }) => (state === 'waiting' ? 0 : end)));
    const request: Request = {
      name,
      client,
      start,
      end: start + latency * slowness,
      state: 'waiting',
    };
    this.#record([...this.#requests, request]);
    this.waiting++;
    await this.#delay(slowness);
    this.waiting--;

    const { failure } = this.settings;
    const isWrite = !/^(GET|query) /.test(name);
    const isFirstRead = !isWrite && mayFailOnce && !earlier.some((other) => other.name === name);
    const refuses =
      this.down.has(name) ||
      failure === 'server' ||
      (failure === 'once' && isFirstRead) ||
      (failure === 'refresh' && !isWrite && !isFirstRead) ||
      (failure === 'writes' && isWrite);
    const response =
      failure === 'network'
        ? Response.error()
        : refuses
          ? new Response(null, { status: 503, statusText: 'Service Unavailable' })
          : await answer();
    const state = response.ok && !response.headers.has('X-Has-Errors') ? 'answered' : 'failed';
    this.#record(
      this.#requests.map((other) => (other === request ? { ...request, state } : other)),
    );
    return response;
  }
}
