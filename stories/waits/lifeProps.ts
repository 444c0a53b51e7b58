import type { MeanwhileProviderProps, Texts } from '../../src/waits/provider/MeanwhileProvider';

type Time = 'delay' | 'minDuration' | 'slowAfter' | 'fadeDuration' | 'outcomeDuration';

/** The provider's times and texts in one flat list, so that each gets a control of its own. */
export interface LifeSettings extends Required<Pick<MeanwhileProviderProps, Time> & Texts> {}

export interface LifeProps extends LifeSettings {
  /** How long "Replay" and the first button wait, in ms. It is no setting of the provider. */
  request: number;
}

export function providerProps(settings: LifeSettings): MeanwhileProviderProps {
  const { delay, minDuration, slowAfter, fadeDuration, outcomeDuration, ...texts } = settings;
  return { delay, minDuration, slowAfter, fadeDuration, outcomeDuration, texts };
}
