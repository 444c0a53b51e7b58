import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { propsImport } from './tools/storybook/propsImport.ts';

export default defineConfig({ plugins: [react(), propsImport()] });
