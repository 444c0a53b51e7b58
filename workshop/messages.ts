// Typed messages between Storybook's manager (the sidebar, toolbar and panels) and its preview (the story's iframe).
import type { Channel } from 'storybook/internal/channels';
import type { Format } from './export/formats.ts';

export type Args = Record<string, unknown>;

/** What the manager can ask the preview for. */
export interface Requests {
  /** The JSX and CSS of an indicator with these args. */
  indicatorCode: { request: { name: string; args: Args }; response: Handoff };
  /** The JSX of any other story's component. */
  componentCode: { request: { storyId: string }; response: Usage };
  /** The response is the URL of a blob. */
  exportFile: { request: ExportRequest; response: { url: string } };
  /** The parser is in the preview, since the manager cannot load code on demand. The result is sent as JSON, which the channel leaves whole. */
  readTokens: { request: { links: { name: string; url: string }[] }; response: { json: string } };
  /** How far through its cycle the story's indicator is, from 0 to 1. */
  currentPhase: { request: object; response: { phase: number } };
}

export type Response<Name extends keyof Requests> =
  | Requests[Name]['response']
  | { problem: string };

/** Messages that get no response, with their arguments. */
interface Notices {
  /** The designer's themes, as JSON. */
  brand: [json: string];
  /** Sent by a preview that has just started, and wants `brand`. */
  needBrand: [];
  motion: [motion: Motion];
  blockPage: [];
}

/** The channel events that carry a request and its response. */
export function eventsOf(name: keyof Requests): [request: string, response: string] {
  return [`meanwhile/${name}`, `meanwhile/${name}/response`];
}

export function notify<Name extends keyof Notices>(
  channel: Channel,
  name: Name,
  ...args: Notices[Name]
): void {
  channel.emit(`meanwhile/${name}`, ...args);
}

export function onNotice<Name extends keyof Notices>(
  channel: Channel,
  name: Name,
  listener: (...args: Notices[Name]) => void,
): void {
  channel.on(`meanwhile/${name}`, listener as () => void);
}

let lastId = 0;

/** In the manager: sends a request to the preview. */
export function request<Name extends keyof Requests>(
  channel: Channel,
  name: Name,
  payload: Requests[Name]['request'],
): Promise<Response<Name>> {
  const [[event, responseEvent], id] = [eventsOf(name), ++lastId];
  return new Promise((resolve) => {
    channel.on(responseEvent, function listen(response: Response<Name> & { id: number }) {
      if (response.id !== id) return;
      channel.off(responseEvent, listen);
      resolve(response);
    });
    channel.emit(event, { ...payload, id });
  });
}

/** In the preview: responds to each request with what `handle` returns, or with why it threw. */
export function onRequest<Name extends keyof Requests>(
  channel: Channel,
  name: Name,
  handle: (payload: Requests[Name]['request']) => Promise<Requests[Name]['response']>,
): void {
  const [event, responseEvent] = eventsOf(name);
  channel.on(event, (payload: Requests[Name]['request'] & { id: number }) => {
    void handle(payload)
      .catch((error: unknown) => ({
        problem: error instanceof Error ? error.message : String(error),
      }))
      .then((response) => channel.emit(responseEvent, { ...response, id: payload.id }));
  });
}

/** An indicator to export as a file. */
export interface ExportRequest {
  name: string;
  args: Args;
  format: Format;
  /** For a GIF: a CSS colour or `transparent`. The default is the page's background. */
  background?: string;
  scale?: 1 | 2;
  /** The export fails if the indicator would ignore or adjust one of these args. */
  checked?: string[];
}

/** An indicator with certain args, in the forms in which it can leave the Storybook. */
export interface Handoff {
  /** Those that it uses, and for each of the others why not. */
  args: Args;
  notes: Record<string, string>;
  jsx: string;
  css: string;
}

/** Any other component with certain args. Until it is exported, there is no command to install it. */
export interface Usage {
  name: string;
  jsx: string;
  install?: string;
}

export interface Motion {
  /** 0 is a pause. */
  rate: number;
  /** The point of the cycle to hold, from 0 to 1. */
  phase?: number;
  reduced: boolean;
}

export const USUAL_MOTION: Motion = { rate: 1, reduced: false };
