import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixtures';
import { result, resultRow } from './support/results';

const SPANDREL = 1 - Math.PI / 4;
const areaOfI = (h: number, b: number, tw: number, tf: number, r: number) =>
  2 * b * tf + (h - 2 * tf) * tw + 4 * r * r * SPANDREL;
const IPE_300 = areaOfI(300, 150, 7.1, 10.7, 15);

const field = (page: Page, name: string): Locator => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });

async function enter(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** Types without waiting for the catalogue to load. */
async function pick(page: Page, query: string): Promise<void> {
  await button(page, 'Shapes and steel sizes').click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type(`${query}\n`);
  await expect(page.getByRole('searchbox')).toBeHidden();
}

async function expectResult(page: Page, id: string, value: number): Promise<void> {
  await expect.poll(async () => (await result(page, id)) / value).toBeCloseTo(1, 6);
}

test.beforeEach(({ drawing }) => expect(drawing.surface).toBeVisible());

test('finds a steel size, changes it by typing, and frees it with its fillets', async ({ page }) => {
  await pick(page, 'ipe300');
  await expect(page.getByRole('heading', { name: 'IPE 300' })).toBeVisible();
  await expectResult(page, 'area', IPE_300);

  await enter(page, 'Flange width', '8 in');
  await enter(page, 'Web thickness', '12,5');
  await expect(page.getByRole('heading', { name: 'I section' })).toBeVisible();
  await enter(page, 'Rotation', '90');
  await enter(page, 'Position x', '40');
  await expectResult(page, 'centroidX', 40);
  expect(await result(page, 'Iyy')).toBeGreaterThan(await result(page, 'Ixx'));

  await button(page, 'Convert to free geometry').click();
  await expect(field(page, 'Flange width')).toBeHidden();
  await expectResult(page, 'area', areaOfI(300, 203.2, 12.5, 10.7, 15));
});

test('explains an impossible dimension, and applies it once the others agree', async ({ page }) => {
  await pick(page, 'tube');
  await enter(page, 'Outside diameter', '10');
  await expect(page.getByRole('alert')).toContainText(
    'The wall thickness (t = 8) has to be less than half the outside diameter (d = 10)',
  );
  await expectResult(page, 'area', Math.PI * 112 * 8);
  await expectAccessible(page);

  await enter(page, 'Wall thickness', '1');
  await expect(page.getByRole('alert')).toBeHidden();
  await expectResult(page, 'area', Math.PI * 9);
});

test('follows a slider live, stops it where the shape ends, and undoes it in one step', async ({ page }) => {
  await pick(page, 'ipe300');
  await expectResult(page, 'area', IPE_300);
  const { x, y, width, height } = (await page.getByRole('slider', { name: 'Flange width' }).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y + height / 2, { steps: 4 });
  await expect(field(page, 'Flange width')).toHaveValue('38');
  await expect(page.locator('.shape-dimension').getByRole('status')).toContainText('has to be less than');
  await expect
    .poll(async () => Number(await resultRow(page, 'area').getAttribute('data-value')))
    .toBeCloseTo(areaOfI(300, 38, 7.1, 10.7, 15));
  await page.mouse.up();

  await button(page, 'Undo').click();
  await expect(page.getByRole('heading', { name: 'IPE 300' })).toBeVisible();
});

test('adds a shape beside the section by keyboard, and swaps it for another', async ({ page }) => {
  await pick(page, 'rectangle');
  await button(page, 'Shapes and steel sizes').press('Enter');
  await page.getByRole('radio', { name: 'Add to it' }).check();
  await expectAccessible(page);
  await page.getByRole('searchbox').focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expectResult(page, 'area', 200 * 120 + 2500 * Math.PI);

  await button(page, 'Change shape or size').click();
  await page.getByRole('searchbox').fill('ipe 310');
  await expect(page.getByText('There is no such size')).toBeVisible();
  await expectAccessible(page);
  await button(page, /^IPE 300/).click();
  await expectResult(page, 'area', 200 * 120 + IPE_300);
});

test('weights a composite by its materials, which can be edited, renamed and made the reference', async ({ page }) => {
  await pick(page, 'filled');
  const [steel, concrete] = [Math.PI * 208 * 12, Math.PI * 98 ** 2];
  await expectResult(page, 'area', steel + (concrete * 33) / 210);

  await page.getByRole('combobox', { name: 'Concrete' }).selectOption('New material…');
  await enter(page, 'Modulus E', '21 GPa');
  await enter(page, 'Poisson’s ratio', '0.7');
  await expect(page.getByRole('alert')).toContainText('at most 0.5');
  await field(page, 'Poisson’s ratio').press('Escape');
  await enter(page, 'Material name', 'steel');
  await expect(page.getByRole('alert')).toContainText('already');
  await enter(page, 'Material name', '<b>grout');
  await page.getByRole('combobox', { name: 'Reference material' }).selectOption('<b>grout');
  await expectResult(page, 'area', 10 * steel + concrete);
  await expectAccessible(page);
});

test('keeps the plain area when the only material changes, and gives timber its fibres', async ({ page }) => {
  await pick(page, 'rectangle');
  await page.getByRole('combobox', { name: 'Material', exact: true }).selectOption('Timber C24');
  await expect(field(page, 'Fibre angle')).toBeVisible();
  await expectResult(page, 'mass', 24_000 * 420e-12);
  await expectResult(page, 'area', 24_000);
});

test('converts units in one undo step, and remembers the label style', async ({ page }) => {
  await pick(page, 'w14x90');
  await expect(field(page, 'Depth')).toHaveValue('355.6');
  await button(page, /^Units and labels/).click();
  await page.getByRole('radio', { name: 'in', exact: true }).check();
  await expect(page.getByRole('radio', { name: 'kip' })).toBeChecked();
  await page.getByRole('radio', { name: 'AISC' }).check();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(field(page, 'Depth')).toHaveValue('14');
  await expect(resultRow(page, 'Ixx')).toContainText('in⁴');

  await button(page, 'Undo').click();
  await expect(field(page, 'Depth')).toHaveValue('355.6');
  await page.reload();
  await expect(resultRow(page, 'Iw')).toContainText('Cw');
});
