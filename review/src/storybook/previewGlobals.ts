// The little of Storybook's preview that the tools use, for functions that run in the page.

export interface Channel {
  emit: (event: string, payload: unknown) => void;
  on: (event: string, listener: (payload: never) => void) => void;
  last: (event: string) => unknown[] | undefined;
  once: (event: string, listener: (payload: never) => void) => void;
  off: (event: string, listener: (payload: never) => void) => void;
}

export interface Preview<Parameters> {
  ready: () => Promise<unknown>;
  loadStory: (story: { storyId: string }) => Promise<{ parameters: Parameters }>;
}
