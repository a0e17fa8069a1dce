import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { result, solved } from './support/results';

const BAR = { regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { b: 40, h: 100, r: 0 } } }] };
const openTab = (page: Page, name: string): Promise<void> =>
  page.getByRole('navigation', { name: 'Analyses' }).getByRole('button', { name }).click();
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
async function type(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

test('a member is tapered, dragged deeper, edited at a station, and refused a radius inside it', async ({ page }) => {
  const beam = {
    length: 1000,
    supports: [{ z: 0, kind: 'clamped' }],
    loads: [{ kind: 'section', z: 1000, force: [0, -1000, 0] }],
  };
  await openSection(page, { ...BAR, beam, mesh: { accuracy: 'draft' } });
  await openTab(page, 'Beam');
  await page.getByRole('button', { name: 'Add a station' }).click();
  await page.getByRole('menuitem', { name: /Taper/ }).click();
  const strip = page.getByRole('group', { name: 'Depth along the span' });
  await expect(strip).toContainText('60.00 mm');

  const grip = await page.getByRole('slider', { name: 'Station 2, bottom' }).boundingBox();
  await page.mouse.move(grip.x + grip.width / 2, grip.y + grip.height / 2);
  await page.mouse.down();
  await page.mouse.move(grip.x + grip.width / 2, grip.y + grip.height / 2 + 10, { steps: 3 });
  await page.mouse.up();
  const depth = Number(await field(page, 'Depth').inputValue());
  expect(depth).toBeGreaterThan(70);
  expect(depth).toBeLessThan(90);
  await solved(page);
  await expect(page.getByRole('button', { name: 'Section constants', exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Edit its section' }).click();
  await openTab(page, 'Section');
  await expect.poll(() => result(page, 'area')).toBeCloseTo(40 * depth, 0);
  await page
    .getByRole('textbox', { name: /^(Height|Depth)/ })
    .first()
    .fill('30');
  await page.keyboard.press('Enter');
  await openTab(page, 'Beam');
  await expect(strip).toContainText(/m100\.0\smm.*m30\.00\smm/);

  await page.getByRole('combobox', { name: 'Axis' }).selectOption('Plan curve');
  await type(page, 'Radius', '0.01');
  await expect(page.getByText(/centre of the curve lies inside the section/).first()).toBeVisible();
  await page.reload();
  await expect(strip).toContainText(/m100\.0\smm.*m30\.00\smm/);
});

test('wheels travel, and the governing station goes to Stress with the section that is there', async ({ page }) => {
  const supports = [0, 4000].map((z) => ({ z, kind: 'diaphragm' }));
  const loads = [1000, 2000].map((z) => ({ kind: 'section', case: 'Crane', z, force: [0, -1000, 0] }));
  const profile = [{ z: 0, scale: [0.8, 0.8] }];
  const beam = { length: 4000, supports, loads, profile, theory: 'timoshenko' };
  await openSection(page, { ...BAR, beam, mesh: { accuracy: 'draft' } });
  await openTab(page, 'Beam');
  await page.getByRole('switch', { name: '“Crane” travels' }).click();
  const envelopes = page.locator('[data-envelopes][data-results=final]');
  await expect(envelopes).toContainText('first travelling load');
  await envelopes.getByRole('button', { name: /Stress$/ }).click();
  const [moment, modulus] = [(1000 * (4000 - 500) ** 2) / 8000, (32 * 80 ** 2) / 6];
  await expect.poll(() => result(page, 'zzMax')).toBeCloseTo(moment / modulus, 0);
});
