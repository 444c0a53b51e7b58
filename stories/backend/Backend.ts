import { sampleData, type Data } from './sampleData';

export interface BackendSettings {
  /** How long each answer takes, in ms. */
  latency: number;
  /** `once` fails each kind of request the first time, so that a retry succeeds. */
  failure: 'none' | 'once' | 'server' | 'network';
  /** Whether every list comes back empty. */
  empty: boolean;
}

/** A latency that outlasts any visit. */
export const FOREVER = 3_600_000;

/** The server of one story: its own data, settings and record of requests. */
export interface Backend {
  /** The address that the story's components call. */
  api: string;
  settings: BackendSettings;
  data: Data;
  /** The name of each request so far, such as `GET users`. */
  requests: string[];
}

export function createBackend(api: string, settings: BackendSettings): Backend {
  return { api, settings, data: sampleData(settings.empty), requests: [] };
}
