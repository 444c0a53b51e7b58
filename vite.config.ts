import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    // Display names such as `withLoading(UserList)` are built from function names.
    rolldownOptions: { output: { keepNames: true } },
    // Storybook's own runtime and axe are over Vite's default limit.
    chunkSizeWarningLimit: 3000,
  },
});
