import preview from '../../.storybook/preview';
import gif from '../../docs/pictures/arc.gif';

const meta = preview.meta({ title: 'Refused/Stories' });

export const Gif = meta.story({ render: () => <img className="sample" alt="" src={gif} /> });

export const Random = meta.story({ render: () => <p>{Math.random()}</p> });

export const Today = meta.story({ render: () => <p>{new Date().toDateString()}</p> });

export const Blank = meta.story({ render: () => <p style={{ opacity: 0 }}>Sample</p> });
