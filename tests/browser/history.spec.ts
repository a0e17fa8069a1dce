import type { Page } from '@playwright/test';
import { packLink } from '../../src/formats/link';
import { expect, expectAccessible, test } from './support/fixtures';
import { result, resultRow } from './support/results';

const strip = (name, y) => ({
  name,
  material: 'own',
  shape: { kind: 'rectangle', dimensions: { b: 40, h: 10 }, at: [0, y] },
});

async function open(page: Page, fields = {}, settings = {}): Promise<void> {
  const document = {
    ...{ version: 1, units: { length: 'mm', force: 'N' }, materials: { own: { E: 8000, nu: 0, yield: 40 } } },
    ...{ regions: [strip('upper', 5), strip('lower', -5)], mesh: { size: 7 }, ...fields },
  };
  await page.goto(`./#section=${await packLink({ document, view: { tab: 'yield', settings } })}`);
}

async function type(page: Page, name: string, text: string): Promise<void> {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

async function pick(page: Page, button: string, item: string): Promise<void> {
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

async function expectResult(page: Page, id: string, expected: number): Promise<void> {
  await expect.poll(async () => (await result(page, id)) / expected).toBeCloseTo(1, 1.7);
}

test('stages are listed, creep is added, and all of it outlasts other units and a reload', async ({ page }) => {
  await open(page, {}, { yield: 'stages' });
  await expect(page.getByText('Add a stage to start a history.')).toBeVisible();
  await pick(page, 'Add a stage', 'Pull');
  await type(page, 'Strain ε', '0.001');
  await expectResult(page, 'N', 8 * 800);

  await page.getByRole('button', { name: 'own', exact: true }).click();
  await page.getByRole('button', { name: 'Add creep term' }).click();
  await expect(page.getByRole('img', { name: /held strain keeps/ })).toBeVisible();
  await pick(page, 'Add a stage', 'Wait');
  await page.getByRole('combobox', { name: 'Duration, unit' }).selectOption('days');
  await type(page, 'Duration', '30');
  const relaxed = 6400 * (0.7 + 0.3 / Math.E);
  await expectResult(page, 'N', relaxed);
  await expect(page.getByRole('slider', { name: /^Axial force against time/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: /^Units and labels/ }).click();
  await page.getByRole('radio', { name: 'in', exact: true }).click();
  await page.keyboard.press('Escape');
  await expect(resultRow(page, 'N')).toContainText('kip');
  const inKips = await result(page, 'N');
  await page.reload();
  await page.getByRole('slider', { name: /^Axial force against time/ }).press('End');
  await expectResult(page, 'N', inKips);
});

test('a bond is added, refused and broken', async ({ page }) => {
  await open(page, { history: [{ twistRate: 1e-4 }] });
  await expectResult(page, 'T', 4000 * 0.2287 * 40 * 8000 * 1e-4);
  await page.getByRole('button', { name: 'Bonds' }).click();
  await page.getByRole('button', { name: 'Add a bond' }).click();
  await type(page, 'Bond 1: Stiffness', '100');
  await type(page, 'Bond 1: Strength', '0.1');
  await type(page, 'Bond 1: Toughness', '1e-5');
  await expect(page.getByRole('alert').first()).toContainText('toughness has to be more than');
  await type(page, 'Bond 1: Toughness', '1e-4');
  await expectResult(page, 'T', 4000 * 2 * 0.2808 * 40 * 1000 * 1e-4);
  expect(await result(page, 'bond0')).toBeGreaterThan(70);
});

test('a ready-made history becomes stages, and one that is not reached is marked', async ({ page }) => {
  await open(page, {}, { yield: 'bending', yieldUpTo: 3 });
  await expect(page.locator('[data-job="done"]')).toBeVisible();
  const moment = await result(page, 'Mx');
  await page.getByRole('button', { name: 'Edit as stages' }).click();
  await expect(page.getByRole('list', { name: 'Stages' }).getByRole('listitem')).toHaveCount(2);
  await expectResult(page, 'Mx', -moment);

  await page.getByRole('button', { name: '2 Unloading' }).click();
  await pick(page, 'Target', 'Axial force N');
  await type(page, 'Axial force N', '64');
  await expect(page.getByRole('button', { name: /Unloading not reached/ })).toBeVisible();
  await expect(page.getByText(/The history ends .* stage 2/)).toBeVisible();
});
