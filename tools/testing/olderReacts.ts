/** Every minor version of React in the peer range but the newest. package.json has an alias for each. */
export const OLDER_REACTS: string[] = ['18.2', '18.3', '19.0', '19.1', '19.2'];
