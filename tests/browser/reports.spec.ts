import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { exported, openDocument } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { result, resultRow, solved } from './support/results';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const materials = { steel: { E: 210_000, nu: 0.3, yield: 355, density: 7.85e-9 } };
const bar = {
  materials,
  reference: 'steel',
  walls: [],
  regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { h: 100, b: 30 } } }],
};

async function type(page: Page, name: string, text: string): Promise<void> {
  const field = page
    .getByRole('textbox', { name, exact: true })
    .or(page.getByRole('spinbutton', { name, exact: true }));
  await field.fill(text);
  await field.press('Enter');
}

test('copies a table and frame input, and exports a report that reopens the section', async ({ page }) => {
  await openSection(page, { ...bar, name: 'Linked <b>bar', loads: [{ name: '<i>ULS', Mx: 8.875e6 }] });
  await resultRow(page, 'area').click();
  await button(page, 'Copy table').click();
  await expect.poll(() => clipboard(page)).toContain('Inertia\tIxx\t250\tcm⁴');

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: /^Frame program/ }).click();
  await page.getByRole('radio', { name: 'Ansys' }).check();
  await button(page, 'Copy').click();
  await expect.poll(() => clipboard(page)).toContain('SECDATA,3000.0,2500000.0,0.0,225000.0,');
  await expectAccessible(page);
  await button(page, 'Close').click();

  const { content } = await exported(page, 'Report');
  const requests: string[] = [];
  await page.goto('about:blank');
  page.on('request', (request) => requests.push(request.url()));
  await page.setContent(String(content));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Linked <b>bar');
  await expect(page.getByText(/greatest elastic utilisation is 0\.500, .* under “<i>ULS”/)).toBeVisible();
  expect(requests).toEqual([]);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open it in Venant' }).click();
  expect(await result(page, 'area')).toBeCloseTo(3000);
});

test('compares with a pinned section, and sweeps a dimension', async ({ page }) => {
  await openSection(page, bar);
  await button(page, 'Compare and sweep').click();
  await button(page, 'Pin this').click();
  await button(page, 'Sweep…').click();
  await type(page, 'Steps', '101');
  await button(page, 'Sweep').click();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();

  await type(page, 'To', '200');
  await type(page, 'Steps', '3');
  await button(page, 'Sweep').click();
  await page.getByRole('combobox', { name: 'Plot' }).selectOption('Ixx');
  await expect(page.getByRole('row', { name: /^200/ })).toContainText('2000');
  await expectAccessible(page);
  await button(page, 'Use 200').click();
  await expect(page.locator('[data-compared="Ixx"]')).toHaveText(/250\.0\s*2000\s*×8$/);
  await expectAccessible(page);
});

test('lays up a wall from a code', async ({ page }) => {
  const path: [number, number][] = [
    [0, 0],
    [20, 0],
  ];
  await openSection(page, {
    ...bar,
    regions: [],
    walls: [{ material: 'steel', thickness: 2, path }],
    mesh: { accuracy: 'draft' },
  });
  await page.getByRole('combobox', { name: 'Material', exact: true }).selectOption('Carbon epoxy');
  await expect.poll(() => result(page, 'EA')).toBeCloseTo(130_000 * 40, -2);
  await button(page, 'Plies').click();
  await type(page, 'Layup code', '[0/45');
  await expect(page.getByRole('alert')).toContainText('is expected at the end');
  await type(page, 'Layup code', '[+-30]');
  await type(page, 'Thickness of ply 2', '3');
  await expect(resultRow(page, 'extensionTwist')).toBeVisible();
  await type(page, 'Thickness', '2');
  await button(page, 'Carbon epoxy').click();
  await type(page, 'Modulus G12', '5000');
  await solved(page);
  await expectAccessible(page);
  const saved = await openDocument(page);
  expect(saved.walls![0].plies).toMatchObject([
    { thickness: 0.5, angle: 30 },
    { thickness: 1.5, angle: -30 },
  ]);
  expect(saved.materials['Carbon epoxy'].orthotropic!.G12).toBe(5000);

  await button(page, 'Show the 6×6 matrices').click();
  await expect(page.getByRole('dialog').getByRole('table')).toHaveCount(3);
  await expectAccessible(page);
});

test('saves a chart as SVG, and exports other analyses as their tabs are set up', async ({ page }) => {
  await openSection(page, { ...bar, mesh: { accuracy: 'draft' } }, { yield: 'bending', yieldUnloads: false });
  await page.getByRole('banner').getByText('Nonlinear', { exact: true }).click();
  const moment = await result(page, 'plasticMoment');
  const saved = async (name: string): Promise<string> => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    return readFile(await download.path(), 'utf8');
  };
  expect(await saved('Save the chart as SVG')).toMatch(/^<svg xmlns.*Moment against curvature[^]*Fully plastic/);

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: /^With analyses/ }).click();
  await page.getByRole('switch', { name: 'Bending past yield' }).check();
  await expectAccessible(page);
  const csv = await saved('CSV');
  expect(csv).toContain(`Bending past yield,Plastic moment,,${Number((moment / 1e6).toPrecision(7))},kNm`);
  expect(csv).toContain('Beam: Reactions,Total');
  expect(csv).not.toContain('unloading');
});
