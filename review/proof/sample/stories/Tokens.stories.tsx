import './Tokens.css';

export default { title: 'Team/Tokens' };

export const Imported = { render: () => <div className="token" /> };
