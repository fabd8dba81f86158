import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { onPath, scratchFolder } from './command';

function firefoxPreferences(proxyPort) {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    // The ways round a proxy.
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    // Nothing may open in front of the page, whose timers would then be slowed.
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'datareporting.policy.dataSubmissionEnabled': false,
  };
  return Object.entries(preferences)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join('');
}

/** Debian keeps WebKitGTK's own small browser beside the library. */
function findMiniBrowser() {
  if (process.platform !== 'linux' || !onPath('xvfb-run')) return undefined;
  return readdirSync('/usr/lib')
    .map((architecture) => join('/usr/lib', architecture, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path));
}

export const OTHER_BROWSERS = [
  {
    name: 'Firefox',
    path: process.platform === 'linux' ? onPath('firefox-esr') : undefined,
    needs: 'firefox-esr',
    commandLine(path, { url, home, proxyPort }) {
      writeFileSync(join(home, 'user.js'), firefoxPreferences(proxyPort));
      return [path, '--headless', '--no-remote', '--profile', home, '--window-size', '1440,900', url];
    },
  },
  {
    name: 'WebKitGTK',
    path: findMiniBrowser(),
    needs: 'libwebkit2gtk-4.1-0, xvfb and xauth',
    commandLine: (path, { url, proxyPort }) => [
      ...['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1440x1000x24 -nolisten tcp'],
      ...[path, '--geometry=1440x900', `--proxy=http://127.0.0.1:${proxyPort}`, '--ignore-host=127.0.0.1', url],
    ],
  },
];

/**
 * Shows `url` in a fresh profile until `outcome` arrives, and returns that.
 * Whatever is not for loopback goes to a proxy that hangs up, so the browser reaches nothing outside.
 */
export async function showUntil(browser, url, outcome) {
  const scratch = scratchFolder();
  const home = scratch.pathOf('.');
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const [program, ...args] = browser.commandLine(browser.path, { url, home, proxyPort: proxy.address().port });
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    LANG: 'C.UTF-8',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  let complaints = '';
  child.stderr.on('data', (chunk) => {
    complaints += chunk;
  });
  const closed = once(child, 'close');
  const stop = () => child.exitCode === null && process.kill(-child.pid);
  // A test that runs out of time never reaches `finally`.
  process.once('exit', stop);
  try {
    const quit = closed.then(() => Promise.reject(new Error(`${browser.name} quit: ${complaints}`)));
    return await Promise.race([outcome, quit]);
  } finally {
    process.off('exit', stop);
    stop();
    await closed;
    proxy.close();
    scratch.remove();
  }
}
