import { get } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startServer } from '../support/command';

let server;
beforeAll(async () => {
  server = await startServer(['serve', '--port', '0']);
});
afterAll(() => server.stop());

/** Sends the path as it is; `fetch` would tidy it first. */
const statusOf = (path) =>
  new Promise((resolve) => get(server.url, { path }, (response) => resolve(response.resume().statusCode)));

it('serves the editor on loopback, under its content security policy', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(server.url);
  expect(await response.text()).toContain('<title>Gradeline</title>');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'self'");
});

it('serves only its own files, and only to be read', async () => {
  const paths = ['/icon.svg?v=2', '/../core/cli.js', '/%2e%2e/core/cli.js', '/assets', '/%'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 404, 404, 404, 404]);
  expect((await fetch(server.url, { method: 'POST' })).status).toBe(405);
});

it('moves on from a busy port', async () => {
  const second = await startServer(['--port', new URL(server.url).port]);
  try {
    expect(second.url).not.toBe(server.url);
    expect((await fetch(second.url)).ok).toBe(true);
  } finally {
    second.stop();
  }
});
