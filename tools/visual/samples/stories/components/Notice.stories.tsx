import preview from '../../.storybook/preview';
import { Notice } from '../../src/components/Notice';

const meta = preview.meta({ title: 'Components/Notice', component: Notice });

export const Playground = meta.story();
