import { Button } from './button';

export default { title: 'Kit/Button', component: Button, args: { children: 'Save' } };

export const Plain = {};

export const Centred = { parameters: { layout: 'centered' } };
