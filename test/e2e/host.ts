import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test as base } from '@playwright/test';
import { CONTENT_POLICY } from '../../src/cli/content-policy';

export const SITE = process.env.E2E_SITE ?? 'dist/site';
const SUB_PATH = '/tools/gradeline/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export const siteFile = (name) => readFileSync(join(SITE, name));

/**
 * A plain static host, with the site under a sub-path and a strict policy on every response.
 * A test may replace `host.read` to change or add files. `host.posted` is the first text that a page posts.
 */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const server = createServer(async (request, response) => {
      const { url, method } = request;
      const name = url.startsWith(SUB_PATH) ? url.slice(SUB_PATH.length).split('?')[0] || 'index.html' : 'absent';
      try {
        if (method === 'POST' && name === 'posted') server.emit('posted', await text(request));
        const body = host.read(name);
        const headers = { 'Content-Type': TYPES[extname(name)] ?? '', 'Content-Security-Policy': CONTENT_POLICY };
        response.writeHead(200, headers).end(body);
      } catch {
        response.writeHead(404).end();
      }
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const host = {
      url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
      read: siteFile,
      posted: once(server, 'posted').then(([posted]) => posted),
      close: () => server.close().closeAllConnections(),
    };
    await use(host);
    host.close();
  },
});
