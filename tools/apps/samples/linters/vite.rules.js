// The rules of Vite's React template, in its ESLint form.
import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import refresh from 'eslint-plugin-react-refresh';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig({
  files: ['**/*.{ts,tsx}'],
  extends: [
    js.configs.recommended,
    typescript.configs.recommended,
    hooks.configs.flat.recommended,
    refresh.configs.vite,
  ],
  languageOptions: { globals: globals.browser },
});
