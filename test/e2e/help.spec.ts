import { expect } from '@playwright/test';
import { test } from './host';
import { expectAccessible, press } from './support';

const title = (page) => page.getByRole('article').getByRole('heading', { level: 1 });

async function expectPictures(page) {
  const widths = await page
    .locator('article img')
    .evaluateAll((images) => Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))));
  expect(Math.max(...widths)).toBeGreaterThan(0);
}

test.use({ serviceWorkers: 'allow' });

test('the manual opens offline under a sub-path, with its pictures, links and the shortcuts', async ({
  page,
  host,
}) => {
  await page.goto(host.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  host.close();
  await page.reload();
  await press(page, 'Help');
  await expect(title(page)).toHaveText('Guide');
  await expectPictures(page);

  await page.getByRole('article').getByRole('link', { name: 'review report' }).click();
  await expect(page.getByRole('heading', { name: 'The review report' })).toBeInViewport();
  await page.getByRole('navigation').getByRole('link', { name: 'Glossary' }).click();
  await expectPictures(page);
  await press(page, 'Back');
  await expect(title(page)).toHaveText('Exports');
  expect(page.url()).toBe(host.url);

  await press(page, 'Shortcuts');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toBeVisible();
  await expectAccessible(page, 'dialog');
});

test.describe('in Chinese', () => {
  test.use({ locale: 'zh-CN', serviceWorkers: 'block' });

  test('the Chinese pages come first', async ({ page, host }) => {
    await page.goto(host.url);
    await press(page, '帮助');
    await expect(title(page)).toHaveText('快速入门');
    await expect(page.getByRole('navigation').getByRole('link').first()).toHaveText('快速入门');
  });
});
