import preview from '../../.storybook/preview';
import './Tokens.css';

const meta = preview.meta({ title: 'Team/Tokens' });

export const Imported = meta.story({ render: () => <div className="token" /> });
