// The rules that a new Next.js app has.
import vitals from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';

export default [...vitals, ...typescript];
