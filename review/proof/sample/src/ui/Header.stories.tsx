import { Header } from './Header';

export default { title: 'Kit/Header', component: Header };

export const Plain = {};
