import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { drag, knob, tool } from './chart-support';
import { activeRow, chooseFromMenu, openTab, pickFiles, press, test, textFile } from './support';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const MAIN_LINES = readFileSync('public/examples/yard.csv', 'utf8').replace(/^(Loop|Siding).*\n/gm, '');
const CROSSOVERS = 'Main 1\tMain 2\tK12+096\tK12+112\t1\nMain 1\tMain 2\tK12+900\tK13+500\t2';

test("a station's set-up file gives every track its turnouts and ties", async ({ page }) => {
  await pickFiles(page, /^Import/, 'Import a survey', 'public/examples/yard.csv');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await pickFiles(page, /^Import/, 'Import a set-up file', 'public/examples/yard.setup.json');
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText(/legal.*6 tied tracks: 54\d\.\d\scm/);
});

test('a survey of two tracks is tied, fitted as one, dragged live and reported', async ({ page }) => {
  await pickFiles(page, /^Import/, 'Import a survey', textFile('mains.csv', MAIN_LINES));
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  const ties = await openTab(page, 'Ties');
  await ties.getByRole('grid').focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), CROSSOVERS);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(ties.locator('tbody tr')).toHaveCount(2);

  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText(/Found PVIs.*legal.*2 tied tracks.*Together at most/);
  await press(page, 'Choose the number…');
  await expect(page.getByRole('dialog').getByLabel('Most PVIs')).toBeVisible();
  await page.keyboard.press('Escape');

  await tool(page, /^Live/).click();
  await drag(page, knob(page, 'PVI 2'), 8, 0);
  await expect(activeRow(page)).toContainText(/Found PVIs copy.*legal/);
  await chooseFromMenu(page, /^Track:/, 'Main 2');
  await expect(activeRow(page)).toContainText(/Found PVIs copy.*legal/);

  await chooseFromMenu(page, /^Export$/, 'Review report');
  const arriving = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  const report = readFileSync(await (await arriving).path(), 'utf8');
  expect(report).toContain('Legal: all 2 tracks meet every rule');
  expect(report).toMatch(/Main 1.*K12\+900.*K13\+500/s);
  expect(report).not.toContain('NOT LEGAL');

  await (await openTab(page, 'Station')).getByRole('combobox').selectOption('survey');
  await expect(activeRow(page)).toContainText('NOT TO BE BUILT');
  await chooseFromMenu(page, /^Export$/, 'Project file');
  await page.getByRole('dialog').getByLabel('Tracks').selectOption('track');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('ties to other tracks are left out');
});
