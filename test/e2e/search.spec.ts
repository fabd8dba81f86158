import { expect } from '@playwright/test';
import { activeRow, activeTotal, chooseFromMenu, press, test, typeInto } from './support';

test('a search with too few PVIs offers the design that halves the lift', async ({ page }) => {
  await chooseFromMenu(page, 'More fits and settings', 'Find or refine');
  await typeInto(page.getByLabel('Most PVIs'), '1');
  await press(page, 'Find');
  const advice = page.getByText(/^With \d PVIs in place of 1, the total lift would fall/);
  const [, total] = / to (.*)\.$/.exec(await advice.textContent());
  await press(page, 'Take that design');
  await expect(activeRow(page)).toContainText('Found PVIs');
  await expect(activeTotal(page)).toHaveText(total);
});
