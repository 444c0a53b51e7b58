export interface ApiProps {
  /** The address of the API, without a slash at the end. */
  api: string;
}
