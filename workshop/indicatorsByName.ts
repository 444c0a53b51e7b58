import type { ElementType } from 'react';
import type { Field } from './controls/fields';

/** What the workshop has to know of an indicator. */
export interface IndicatorInfo {
  name: string;
  Indicator: ElementType;
  fields: Field[];
}

/**
 * By name. Each indicator's stories add it here. If the preview imported them itself, a change to
 * one would have Chromatic take every story again.
 */
export const indicatorsByName: Map<string, IndicatorInfo> = new Map();
