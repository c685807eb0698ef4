import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  worker: { format: 'es' },
  // Monaco is one large chunk, loaded when a code pane is first shown.
  build: { chunkSizeWarningLimit: 5000 },
});
