import { defineConfig } from 'vite';

/** The command and the library. Dependencies stay external, for the user's Node or bundler to resolve. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    // Others bundle the library for browsers.
    target: ['node20', 'chrome109'],
    outDir: 'dist/core',
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', thread: 'src/cli/thread.ts' },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
