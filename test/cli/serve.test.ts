import { get } from 'node:http';
import { Server } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { serveSite } from '../../src/cli/server';
import { ROOT, startServer } from '../support/command';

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

/** Has the system refuse every port but one of its own choosing. */
function refusePorts(code) {
  const { listen } = Server.prototype;
  const spy = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (port, ...rest) {
    if (port === 0) return listen.call(this, port, ...rest);
    process.nextTick(() => this.emit('error', Object.assign(new Error(code), { code })));
    return this;
  });
  onTestFinished(() => spy.mockRestore());
}

it('moves on from a range of ports that Windows has reserved', async () => {
  refusePorts('EACCES');
  const moved = await serveSite(join(ROOT, 'public'), 4720);
  onTestFinished(() => moved.close());
  expect((await fetch(`http://127.0.0.1:${moved.address().port}/icon.svg`)).ok).toBe(true);
});

it('reports a failure that another port would not cure', async () => {
  refusePorts('EMFILE');
  await expect(serveSite(join(ROOT, 'public'), 4720)).rejects.toThrow('EMFILE');
});
