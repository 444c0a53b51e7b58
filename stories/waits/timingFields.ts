import type { Field } from '../../workshop/controls/fields';
import source from '../../src/waits/timing/useDelayedLoading.ts?raw';
import { readInterface } from '../../workshop/controls/readProps';

export const timingFields: Field[] = readInterface(source, 'Timing');
