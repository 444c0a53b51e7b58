import type { Field } from '../../../.storybook/workshop/fields';
import source from '../../../src/hocs/states/useDelayedLoading.ts?raw';
import { readInterface } from '../../spinners/readProps';

export const timingFields: Field[] = readInterface(source, 'Timing');
