import { existsSync } from 'node:fs';
import { onPath } from './command';

/** The headless shell comes first: it opens a page at about half the cost. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** CHROMIUM_PATH, else an installed browser, else the packaged one. */
async function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const installed = [...NAMES.map(onPath), ...USUAL_PLACES].find((path) => path && existsSync(path));
  // Only the packaged browser's path: its own arguments turn off web security.
  return installed ?? (await import('@sparticuz/chromium')).default.executablePath();
}

/** A name for loopback that the browser does not trust as it does `localhost`. No other name resolves. */
export const INTRANET_HOST = 'intranet.test';
const RESOLVER_RULES = `MAP ${INTRANET_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`;

export async function launchOptions() {
  return {
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--no-proxy-server', `--host-resolver-rules=${RESOLVER_RULES}`],
  };
}
