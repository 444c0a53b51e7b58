import preview from '../../.storybook/preview';
import { Status } from '../../src/components/Status';

const meta = preview.meta({ title: 'Components/Status', component: Status });

export const Playground = meta.story();
