/** No props. */
export type None = Record<never, never>;
