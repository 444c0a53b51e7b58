// typescript-eslint's stylistic set, for its fixes. What it cannot fix is only a warning here.
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const names = typescript.configs.stylistic.flatMap(({ rules = {} }) => Object.keys(rules));

export default defineConfig({
  files: ['**/*.{ts,tsx}'],
  extends: [typescript.configs.base],
  rules: Object.fromEntries(
    names.filter((name) => name.startsWith('@')).map((name) => [name, 'warn']),
  ),
});
