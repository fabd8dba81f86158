import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative, so that the site works under any sub-path.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/site', emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: 'es' },
  // Without the worker here, the first development start reloads in the middle of a run.
  optimizeDeps: { entries: ['index.html', 'src/worker/worker.ts'] },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});
