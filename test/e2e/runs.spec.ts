import { expect } from '@playwright/test';
import { drag, knob } from './chart-support';
import {
  activeRow,
  activeTotal,
  chooseFromMenu,
  designRows,
  expectAccessible,
  press,
  raiseLimit,
  test,
  typeInto,
  undo,
} from './support';

const totalCm = async (page) => Number.parseFloat(await activeTotal(page).textContent());
const MORE = 'More fits and settings';

async function startEndlessNsga(page) {
  await chooseFromMenu(page, MORE, 'Fit settings');
  await typeInto(page.getByLabel('Generations'), '100000000');
  await press(page, 'Run NSGA');
  await expect(page.getByTestId('preview').first()).toBeAttached();
}

test('NSGA streams to the chart, and Stop keeps the best so far', async ({ page }) => {
  await startEndlessNsga(page);
  await expect(page.getByRole('group', { name: 'Convergence' })).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.locator('.replay-readout')).toContainText('cm, legal');
  await expect(designRows(page)).toHaveCount(2);
  await press(page, 'Stop');
  await expect(activeRow(page)).toContainText(/NSGA.*stopped/is);
  await expect(page.locator('.replay-readout')).toContainText(await activeTotal(page).textContent());
  await expect(page.getByTestId('preview')).toHaveCount(0);
  await undo(page);
  await expect(designRows(page)).toHaveCount(2);
});

test('a finished run can be scrubbed and replayed', async ({ page }) => {
  await press(page, 'NSGA');
  await expect(activeRow(page)).toContainText('NSGA');
  expect(await totalCm(page)).toBeLessThan(226.84 * 1.03);
  const readout = page.locator('.replay-readout');
  await expect(readout).toContainText('Generation 1000 / 1000:');
  const finalText = await readout.textContent();
  await page.getByRole('slider', { name: 'Scrub through the run' }).press('Home');
  await expect(readout).toContainText('Generation 0 / 1000:');
  await expect(page.getByTestId('preview').first()).toBeAttached();
  await expectAccessible(page);
  await press(page, 'Replay');
  await expect(readout).toHaveText(finalText);
  await expect(page.getByTestId('preview')).toHaveCount(0);
});

test('a crashed worker is reported and replaced', async ({ page }) => {
  await press(page, 'LS');
  await expect(activeRow(page)).toContainText('LS');
  await page.workers()[0].evaluate(() => {
    addEventListener('message', () => {
      throw new Error('out of memory');
    });
  });
  await chooseFromMenu(page, MORE, 'Fit settings');
  await press(page, 'Run NSGA');
  await expect(page.getByText(/worker crashed .*out of memory.* replaced/)).toBeVisible();
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText('Optimal');
});

test('the optimal fit is proven, and the bound covers the manual design too', async ({ page }) => {
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText('Optimal');
  expect(await totalCm(page)).toBeLessThan(226.84 * 1.002);
  await expect(activeRow(page)).toContainText(/at most 0\.\d%/i);
  await expect(designRows(page).filter({ hasText: 'Manual' })).toContainText(/9\d\.\d%/);
  await typeInto(raiseLimit(page), '12');
  await expect(activeRow(page)).toContainText(/stale/i);
  await expect(activeRow(page)).not.toContainText('%');
});

test('PVIs are found, and another number of them can be taken from the plot', async ({ page }) => {
  await press(page, 'Find PVIs');
  await expect(activeRow(page)).toContainText('Found PVIs');
  const point = page.getByRole('button', { name: /^\d+ PVIs: .*cm, legal/, pressed: false }).last();
  const [, total] = /: (.* cm)/.exec(await point.textContent());
  await point.press('Enter');
  await expect(activeTotal(page)).toHaveText(total);
  await expect(activeRow(page)).not.toContainText(/stale/i);
});

test('refining moves PVIs for a smaller total', async ({ page }) => {
  await chooseFromMenu(page, MORE, 'Find or refine');
  await expectAccessible(page);
  await press(page, 'Refine');
  await expect(activeRow(page)).toContainText('Refined PVIs');
  expect(await totalCm(page)).toBeLessThan(226.8);
});

test('NSGA over many seeds shows the spread', async ({ page }) => {
  await chooseFromMenu(page, MORE, 'NSGA over 20 seeds');
  await expect(page.getByText('Legal in 20 of 20 seeds')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Seed \d+:/ })).toHaveCount(20);
  await expect(activeRow(page)).toContainText('NSGA');
});

test('"Fit all" fits the yard in one undo step, and ends in a summary', async ({ page }) => {
  await chooseFromMenu(page, /^Project:/, 'Whole station');
  await press(page, 'Fit all');
  const summary = page.getByRole('dialog', { name: 'Fit all tracks' });
  await expect(summary.getByRole('cell', { name: 'Legal: meets every rule.' })).toHaveCount(6);
  await expectAccessible(page);
  await summary.getByRole('button', { name: 'Loop 3' }).click();
  await expect(activeRow(page)).toContainText('Optimal');
  await undo(page);
  await expect(designRows(page)).toHaveCount(0);
});

test("the user is told when a fit would not use the chart's PVIs, and can have it use them", async ({ page }) => {
  await knob(page, 'PVI 2').click();
  await page.keyboard.press('Delete');
  await designRows(page).nth(1).locator('.design-main').click();
  await expect(activeRow(page)).not.toContainText('Stale');
  await expect(page.getByText('last edited, found or imported (3)')).toBeVisible();
  await press(page, 'Use these PVIs for fits');
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText('Optimal');
  await expect(page.locator('.chart-vertex')).toHaveCount(6);
});

test('a design edited during a run stays the active one', async ({ page }) => {
  await startEndlessNsga(page);
  await drag(page, knob(page, 'PVI 2'), -30, 0);
  await press(page, 'Stop');
  await expect(designRows(page).nth(2)).toContainText(/NSGA.*Stopped early/s);
  await expect(activeRow(page)).toContainText('Manual');
});

test('Stop ends a run of many seeds and "Fit all", and leaves the project as it was', async ({ page }) => {
  await chooseFromMenu(page, MORE, 'Fit settings');
  await typeInto(page.getByLabel('Generations'), '100000000');
  await press(page, 'Run many seeds');
  await press(page, 'Stop');
  await chooseFromMenu(page, MORE, 'Fit all tracks: NSGA');
  const summary = page.getByRole('dialog', { name: 'Fit all tracks' });
  await summary.getByRole('button', { name: 'Stop' }).click();
  await expect(summary).toContainText('Stopped before it was fitted');
  await press(page, 'Close');
  await expect(designRows(page)).toHaveCount(2);
  await press(page, 'Optimal');
  await expect(activeRow(page)).toContainText('Optimal');
});
