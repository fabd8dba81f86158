import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/chromium';

const MOST_WORKERS = 4;

const port = Number(process.env.E2E_PORT ?? 4173);
const site = process.env.E2E_SITE ?? 'dist/site';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: Math.min(availableParallelism(), MOST_WORKERS),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    actionTimeout: 30_000,
    serviceWorkers: 'block',
    launchOptions: await launchOptions(),
  },
  webServer: { command: `node --import tsx test/support/serve-site.ts ${site} ${port}`, port },
});
