import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import { CONTENT_POLICY } from '../../src/cli/content-policy';
import { activeRow, designRows, press, raiseLimit, typeInto } from './support';

const SITE = process.env.E2E_SITE ?? 'dist/site';
const SUB_PATH = '/tools/gradeline/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain static host, with the site under a sub-path and a strict policy on every response. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = { swSuffix: '' };
    const server = createServer(({ url }, response) => {
      const name = url.startsWith(SUB_PATH) ? url.slice(SUB_PATH.length).split('?')[0] || 'index.html' : 'absent';
      try {
        const body = readFileSync(join(SITE, name));
        response.writeHead(200, {
          'Content-Type': TYPES[extname(name)] ?? '',
          'Content-Security-Policy': CONTENT_POLICY,
        });
        response.end(name === 'sw.js' ? `${body}${host.swSuffix}` : body);
      } catch {
        response.writeHead(404).end();
      }
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const close = () => server.close().closeAllConnections();
    await use(Object.assign(host, { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close }));
    close();
  },
});

async function proveAndExport(page) {
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText(/at most/i);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /Workbook/ }).click();
  await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  ]);
}

test('works under a sub-path and a strict policy, asking no other origin', async ({ page, context, host }) => {
  const trouble = [];
  context.on(
    'request',
    (request) => /^https?:/.test(request.url()) && !request.url().startsWith(host.url) && trouble.push(request.url()),
  );
  page.on('console', (message) => /Content Security Policy|404/.test(message.text()) && trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  await page.goto(host.url);
  await proveAndExport(page);
  expect(trouble).toEqual([]);
});

test('the first screen needs at most 250 kB of gzipped script', async ({ page, host }) => {
  const scripts = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(host.url.length)));
  await page.goto(host.url, { waitUntil: 'networkidle' });
  await expect(designRows(page)).toHaveCount(2);
  const bytes = [...scripts].reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE, name))).length, 0);
  console.log(`First screen: ${(bytes / 1000).toFixed(1)} kB of gzipped script`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  async function visit(page, host) {
    await page.goto(host.url);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  }

  test('works offline after one visit, solver and spreadsheets too', async ({ page, host }) => {
    await visit(page, host);
    host.close();
    await page.reload();
    await proveAndExport(page);
  });

  test('an update waits for the user, and keeps the open work', async ({ page, host }) => {
    await visit(page, host);
    await typeInto(raiseLimit(page), '12');
    host.swSuffix = '\n// the next release';
    await page.evaluate(() =>
      navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => {}),
    );
    await expect(page.getByText('A new version of Gradeline is ready')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Undo/ })).toBeEnabled();
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload now' }).click()]);
    await expect(raiseLimit(page)).toHaveValue('12');
    await expect(page.getByText('A new version of Gradeline is ready')).toHaveCount(0);
  });
});
