export { fetchJson, type ResponseError } from '../../waits/data/fetchJson';
