import { defineConfig } from 'vitest/config';

const testsIn = (...folders: string[]) => folders.map((folder) => `test/${folder}/**/*.test.ts`);

/** These change the stores, which are global, or replace modules. */
const STATEFUL = testsIn('store', 'ui');
/** These run what is built. */
const BUILT = testsIn('cli');

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core to the runner, which is mostly idle.
    maxWorkers: '100%',
    projects: [
      // The core has no state, so its files share their loaded and compiled modules.
      { name: 'core', include: ['test/**/*.test.ts'], exclude: [...STATEFUL, ...BUILT], isolate: false },
      { name: 'editor', include: STATEFUL },
      { name: 'command', include: BUILT, isolate: false },
    ].map((test) => ({ extends: true, test })),
  },
});
