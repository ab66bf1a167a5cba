import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// The root configuration builds the library, which Storybook must not inherit.
export default defineConfig({ plugins: [react()], build: { chunkSizeWarningLimit: 2500 } });
