export { useData, type Load } from '../../waits/data/useData';
