import preview from '../../.storybook/preview';
import { Banner } from '../../src/components/Banner';

const meta = preview.meta({ title: 'Components/Banner', component: Banner });

export const Playground = meta.story({ args: { text: 'Sample banner' } });
