import { Spinner } from './Spinner';

export default { title: 'Kit/Spinner', component: Spinner };

export const Plain = {};

export const Reduced = { parameters: { chromatic: { prefersReducedMotion: 'reduce' } } };
