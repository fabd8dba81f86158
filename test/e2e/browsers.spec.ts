import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { OTHER_BROWSERS, showUntil } from '../support/other-browsers';
import { SITE, siteFile, test } from './host';
import { designRows, press } from './support';

/** Loaded only by the tests that need it: the data is large. */
const chrome109 = () => import('../support/chrome-109');

const assetsText = (ending) =>
  readdirSync(join(SITE, 'assets'))
    .filter((name) => name.endsWith(ending))
    .map((name) => siteFile(`assets/${name}`))
    .join('\n');

/** The site, with a page that does the main job by itself. */
function withMainJob(name) {
  if (name === 'main-job.js') return readFileSync(new URL('main-job.page.js', import.meta.url));
  if (name !== 'index.html') return siteFile(name);
  return String(siteFile(name)).replace('</body>', '<script type="module" src="main-job.js"></script></body>');
}

function expectMainJobDone(posted) {
  const { errors, ...outcome } = JSON.parse(posted);
  expect(errors).toEqual([]);
  expect(outcome).toEqual({
    verdict: expect.stringMatching(/(?<!il)legal.*at most [01]\.\d+%/i),
    isCalledOld: false,
    workbook: 'PK',
    drawing: expect.stringContaining('DESIGN-LINE'),
  });
}

for (const browser of OTHER_BROWSERS) {
  const title = `${browser.name} imports, fits, proves and exports`;
  test(browser.path ? title : `${title} (skipped: needs ${browser.needs})`, async ({ host }) => {
    test.skip(!browser.path && !process.env.CI);
    expect(browser.path, `CI must have ${browser.needs}`).toBeDefined();
    host.read = withMainJob;
    expectMainJobDone(await showUntil(browser, host.url, host.posted));
  });
}

test('imports, fits, proves and exports with only what Chrome 109 has', async ({ page, host }) => {
  const { REMOVE_NEWER } = await chrome109();
  host.read = (name) => {
    if (name === 'remove-newer.js') return REMOVE_NEWER;
    return /^assets\/.*\.js$/.test(name) ? `import '../remove-newer.js';${siteFile(name)}` : withMainJob(name);
  };
  await page.goto(host.url);
  expectMainJobDone(await host.posted);

  expect(page.workers()).not.toEqual([]);
  for (const scope of [page, ...page.workers()]) {
    const kept = () => [[].toSorted, Int8Array.prototype.with, [].values().map, AbortSignal.any].filter(Boolean).length;
    expect(await scope.evaluate(kept)).toBe(0);
  }
});

test('no script or style, our own or a dependency, names what Chrome 109 lacks', async () => {
  const { NEWER_BUILT_INS, newerCssIn } = await chrome109();
  const scripts = assetsText('.js');
  // A member with a one-word name, such as `union`, could be anyone's, and an iterator's are an array's too.
  const isTelling = (owner, name) => /[a-z][A-Z]/.test(name) && owner !== 'Iterator';
  const calls = NEWER_BUILT_INS.map(([owner, name]) => (isTelling(owner, name) ? `.${name}(` : `${owner}.${name}(`));
  const counts = calls.map((call) => [call, scripts.split(call).length - 1]).filter(([, count]) => count > 0);
  // These are namesakes: methods of Radix's ordered map, and of the DXF writer's colours.
  expect(Object.fromEntries(counts)).toEqual({ '.toSorted(': 1, '.fromHex(': 3 });

  expect(newerCssIn('a:user-valid{color:color-mix(in srgb,red,tan);field-sizing:content}')).toHaveLength(3);
  const onlyForLooks = ['scrollbar-width', 'scrollbar-color'];
  expect(newerCssIn(assetsText('.css')).filter((name) => !onlyForLooks.includes(name))).toEqual([]);
});

test('an older browser is told so in both languages, and may still try', async ({ page, host }) => {
  await page.addInitScript(() => {
    const { supports } = CSS;
    CSS.supports = (...test) => !test.includes('1lh') && supports(...test);
  });
  await page.goto(host.url);
  await expect(page.getByRole('alert')).toContainText(/too old .* Chrome or Edge 109[\s\S]*浏览器版本过旧/, {
    useInnerText: true,
  });
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await press(page, 'Try anyway 仍然尝试');
  await designRows(page).first().click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
