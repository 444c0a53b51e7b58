// The rules that a new Next.js app has.
import vitals from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';
import hooks from 'eslint-plugin-react-hooks';

// These are slow, and vite.rules.js runs them already.
const repeated = Object.keys(hooks.configs.flat.recommended.rules).map((name) => [name, 'off']);

export default [...vitals, ...typescript, { rules: Object.fromEntries(repeated) }];
