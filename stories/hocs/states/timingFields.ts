import type { Field } from '../../../workshop/controls/fields';
import source from '../../../src/hocs/states/useDelayedLoading.ts?raw';
import { readInterface } from '../../../workshop/controls/readProps';

export const timingFields: Field[] = readInterface(source, 'Timing');
