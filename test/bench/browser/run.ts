import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { quantile } from 'd3-array';
import { serveSite } from '../../../src/cli/server';
import { launchOptions } from '../../support/chromium';
import { measureFrames } from './frame-times';
import { projectFile, SCENARIOS } from './scenarios';

const FRAMES = 120;
const SIZES = [
  { points: 5000, lengthKm: 100, budgetMs: 16 },
  { points: 100_000, lengthKm: 100, budgetMs: 33 },
  { points: 100_000, lengthKm: 2000, budgetMs: 33 },
];

async function openWith(browser, url, file) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  page.on('filechooser', (chooser) => chooser.setFiles(file));
  await page.goto(url);
  await page.locator('.chart-surface').waitFor();
  await page.keyboard.press('ControlOrMeta+o');
  await page.locator('.design-row-active', { hasText: 'Edited' }).waitFor();
  return page;
}

async function measure(browser, page, { name, start, witness }) {
  const step = await start(page);
  const before = await witness(page);
  const times = await measureFrames(browser, page, FRAMES, step);
  if ((await witness(page)) === before) throw new Error(`"${name}" changed nothing on the page.`);
  return times;
}

const server = await serveSite(process.env.E2E_SITE ?? 'dist/site', 0);
const browser = await chromium.launch(await launchOptions());
try {
  console.log(`Chromium ${browser.version()}, ${cpus()[0].model}; ${FRAMES} frames each, processor time in ms\n`);
  console.log('| Points | km | Gesture | Script, median | Script, 95% | Budget | With layout and paint, 95% |');
  console.log('|--:|--:|---|--:|--:|--:|--:|');
  for (const { points, lengthKm, budgetMs } of SIZES) {
    const file = projectFile(points, lengthKm);
    for (const scenario of SCENARIOS) {
      const page = await openWith(browser, `http://127.0.0.1:${server.address().port}/`, file);
      const { script, task } = await measure(browser, page, scenario);
      await page.close();
      const [median, slow, slowTask] = [quantile(script, 0.5), quantile(script, 0.95), quantile(task, 0.95)];
      if (slow > budgetMs) process.exitCode = 1;
      const budget = slow > budgetMs ? `${budgetMs}, missed` : budgetMs;
      const cells = [points, lengthKm, scenario.name, median.toFixed(1), slow.toFixed(1), budget, slowTask.toFixed(1)];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
