import type { Page } from '@playwright/test';
import { member } from '../support/design';
import { rectangle } from '../support/models';
import { openDocument } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { result, solved } from './support/results';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const verdict = (page: Page) => page.locator('[data-verdict]');
const bar = (h, b) => ({ regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { h, b } } }] });
async function openOptimiser(page: Page): Promise<void> {
  await button(page, 'Design').click();
  await button(page, 'Optimise').click();
}
async function type(page: Page, name: string, text: string): Promise<void> {
  await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('the outline shows where material pays, through a drag, and a dimension shows its effect', async ({ page }) => {
  const drawing = await openSection(page, bar(100, 50), { field: 'pays', pays: 'Ixx' });
  const legend = page.getByRole('img', { name: /^Legend: Gain in Ixx/ });
  // Ixx goes with h³, so its top gains 3% for each 1% of mass.
  await drawing.hover([10, 50]);
  await expect(page.locator('[data-probe]')).toContainText('+3.00% for 1% more mass');
  await page.getByRole('textbox', { name: 'Depth', exact: true }).hover();
  await expect(page.locator('[data-effect]').first()).toHaveText(
    /^\+1 mm: Ixx\s\+3\.0%, J\s\+1\.\d%, Iyy\s\+1\.0%, mass\s\+1\.0%$/,
  );

  await drawing.hover([25, 50]);
  await page.mouse.down();
  await drawing.hover([40, 30]);
  await expect(page.locator('[data-result=area]')).not.toHaveAttribute('data-value', '5000');
  await expect(legend).toBeVisible();
  await page.mouse.up();
  await page.getByRole('combobox', { name: 'Result' }).selectOption('shearCentreX');
  await expect(page.getByRole('img', { name: /^Legend: Shift of/ })).toBeVisible();
});

test('one click makes a bar square for torsion, which is taken and undone in a step each', async ({ page }) => {
  await openSection(page, bar(80, 45));
  await openOptimiser(page);
  await button(page, /^Stiffest in torsion/).click();
  await expect(verdict(page)).toHaveText('A local optimum. It meets every requirement, at full accuracy.');
  await expect(page.getByRole('table', { name: 'Variables' }).getByRole('row', { name: /^Depth/ })).toContainText(
    /(59\.9|60\.0)\d$/,
  );
  await expectAccessible(page);
  await button(page, 'Take it').click();
  await button(page, 'Section').click();
  await expect.poll(async () => (await result(page, 'J')) / 60 ** 4).toBeCloseTo(0.1406, 3);
  await button(page, 'Undo').click();
  expect(await openDocument(page)).toMatchObject({
    ...bar(80, 45),
    name: 'Linked',
    optimise: { maximise: 'section.J' },
  });

  await button(page, 'Design').click();
  await button(page, 'Add a requirement').click();
  await type(page, 'Inertia Ixx, at least', '9000');
  await button(page, 'Run').click();
  await expect(page.locator('.optimise-outcome')).toContainText(/Ixx is .* and has to be at least 9000/);
});

test('the lightest that passes the check does', async ({ page }) => {
  await openSection(page, member('en1993', 'IPE 300', 235, {}, [{ Mx: -1e8 }]));
  await button(page, 'Design').click();
  await button(page, 'Vary its dimensions').click();
  await expect(verdict(page)).toContainText('It meets every requirement', { timeout: 60_000 });
  await button(page, 'Take it').click();
  await button(page, 'Check').click();
  await expect(page.locator('.design-verdict')).toContainText(/0\.999\d*Passes/);
});

test('a dragged point takes the shear centre there', async ({ page }) => {
  const dimensions = { h: 100, b: 50, tw: 4, tf: 4 };
  const drawing = await openSection(page, { regions: [{ material: 'steel', shape: { kind: 'channel', dimensions } }] });
  const from = await result(page, 'shearCentreX');
  await openOptimiser(page);
  await button(page, 'Shear centre at a point').click();
  await drawing.drag([from, 0], [-50, 0]);
  await expect(verdict(page)).toContainText('It meets every requirement');
  await button(page, 'Take it').click();
  await button(page, 'Section').click();
  await expect.poll(() => result(page, 'shearCentreX')).toBeCloseTo(-50, 1);
});

test('marked edges stay, and an earlier step is solved in full before it is taken', async ({ page }) => {
  const [outline, hole] = [rectangle(-30, -20, 30, 20), rectangle(-22, -12, 22, 12)];
  await openSection(page, { regions: [{ material: 'steel', outline, holes: [hole] }] as never });
  const Ixx = await result(page, 'Ixx');
  await openOptimiser(page);
  await page.getByRole('radio', { name: 'Free outline' }).check();
  await type(page, 'Least wall', '3');
  await button(page, 'Mark edges that stay').click();
  await expect(page.getByRole('checkbox', { checked: true, name: /^Face/ })).toHaveCount(4);
  await page.getByRole('checkbox', { checked: false, name: /^Face/ }).first().press('Space');
  await expect(page.getByRole('group', { name: 'Edges that stay' })).toContainText('5 of 8');
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await page.getByRole('radio', { name: 'Least' }).check();
  await button(page, 'Add a requirement').click();
  await button(page, 'Run').click();
  await solved(page);

  await page.getByRole('slider', { name: /at each step/ }).press('Home');
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
  await expect(verdict(page)).toHaveText('Not yet an optimum. It meets every requirement, at full accuracy.');
  await button(page, 'Take it').click();
  await button(page, 'Section').click();
  await expect.poll(() => result(page, 'area')).toBeLessThan(1320);
  expect(await result(page, 'Ixx')).toBeGreaterThanOrEqual(Ixx - 1);
  expect((await openDocument(page)).regions![0]['outline'].toSorted()).toEqual(outline.toSorted());
});

test('a sweep varies the span, and plots the deflection', async ({ page }) => {
  const loads = [{ kind: 'section', z: 1000, force: [0, -1000, 0] }];
  const beam = { length: 1000, supports: [{ z: 0, kind: 'clamped' }], theory: 'euler-bernoulli', loads };
  await openSection(page, { ...bar(60, 20), beam } as never);
  await button(page, 'Compare and sweep').click();
  await button(page, 'Sweep…').click();
  await page.getByRole('combobox', { name: 'Vary' }).selectOption('beam.length');
  await type(page, 'Steps', '3');
  await button(page, 'Sweep').click();
  // PL³/3EI
  await expect(page.getByRole('row', { name: /^1\.5/ })).toContainText('14.88');
  await button(page, 'Use 1.5').click();
  expect((await openDocument(page)).beam).toMatchObject({ length: 1500, loads: [{ z: 1500 }] });
});
