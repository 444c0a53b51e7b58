export default { title: 'Refused/Stories' };

/** Two frames of one pixel, black and white. */
const gif =
  'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH/C05FVFNDQVBFMi4wAwEAAAAh+QQACgAAACwAAAAAAQABAAACAkQBACH5BAAKAAAALAAAAAABAAEAAAICTAEAOw==';

export const Gif = { render: () => <img className="sample" alt="" width={40} src={gif} /> };

export const Random = { render: () => <p>{Math.random()}</p> };

export const Today = { render: () => <p>{new Date().toDateString()}</p> };

export const Blank = { render: () => <p style={{ opacity: 0 }}>Sample</p> };

export const Emoji = { render: () => <p aria-hidden>⌘ ★ ✅</p> };

export const Thai = { render: () => <button>ตัวอย่าง</button> };

export const Crash = { render: () => JSON.parse('Sample crash') };
