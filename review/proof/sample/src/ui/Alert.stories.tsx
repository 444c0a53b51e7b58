import { Alert } from './Alert';

export default { title: 'Kit/Alert', component: Alert, args: { children: 'Sample text' } };

export const Plain = {};

export const Tolerant = { parameters: { chromatic: { diffThreshold: 0.2 } } };
