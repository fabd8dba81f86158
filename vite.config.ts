import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { CONTENT_POLICY } from './src/cli/content-policy.ts';

/** In the page itself, so that it holds on any host. The development server needs inline code. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />\n    <title>`),
};

export default defineConfig({
  // Relative, so that the site works under any sub-path.
  base: './',
  plugins: [react(), contentPolicy],
  build: { outDir: 'dist/site', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  worker: { format: 'es' },
  // Without the worker here, the first development start reloads in the middle of a run.
  optimizeDeps: { entries: ['index.html', 'src/worker/worker.ts'] },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});
