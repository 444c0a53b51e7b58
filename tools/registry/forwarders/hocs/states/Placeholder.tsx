export { Placeholder, type PlaceholderOptions, type PlaceholderProps, type PlaceholderSignals } from '../../waits/loading/Placeholder';
