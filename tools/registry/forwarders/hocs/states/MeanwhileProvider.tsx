export { MeanwhileProvider, type MeanwhileProviderProps, type Texts } from '../../waits/provider/MeanwhileProvider';
