import { areaOf, box, concreteDocument, plainBeam } from '../support/concrete';
import { openDocument } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { result } from './support/results';

const showTab = (page, name) => page.getByRole('banner').getByText(name, { exact: true }).click();
const open = (page, doc) => openSection(page, { ...doc, reference: 'concrete' });
const verdict = (page) => page.locator('.design-verdict');
async function type(page, name, text) {
  const options = { name, exact: typeof name === 'string' };
  await page.getByRole('spinbutton', options).or(page.getByRole('textbox', options)).fill(text);
  await page.keyboard.press('Enter');
}

test('a beam is given bars, keeps their cover, cracks, and is checked', async ({ page }) => {
  const drawing = await open(page, concreteDocument(box(0, 0, 300, 400), undefined));
  await page.getByRole('combobox', { name: /^Size/ }).selectOption({ label: '⌀20' });
  await page.getByRole('button', { name: 'Add the bars' }).click();
  await drawing.click([150, 250]);
  await type(page, 'Height', '500');
  const { bars = [] } = await openDocument(page);
  expect(bars.map(({ at }) => at[1])).toEqual([50, 50, 50, 50]);
  expect([bars[0].at[0], bars[3].at[0]]).toEqual([50, 250]);

  await showTab(page, 'Stress');
  await type(page, /^Moment Mx/, '-100');
  const nA = (200 / 33) * 4 * areaOf(20);
  const x = (nA / 300) * (Math.sqrt(1 + (600 * 450) / nA) - 1);
  await expect.poll(() => result(page, 'compressedDepth')).toBeCloseTo(x, 3);
  await expect(page.getByText('Interfaces')).toHaveCount(0);
  await expectAccessible(page);

  // With the parabola and rectangle, M = T·(d − 99/238·x), where x = T/(17/21·fcd·b).
  await showTab(page, 'Design');
  const T = (4 * areaOf(20) * 500) / 1.15;
  const resistance = T * (450 - ((99 / 238) * T) / ((17 / 21) * 20 * 300));
  await expect(verdict(page)).toContainText(`${(1e8 / resistance).toFixed(3)}Passes. Bending`);
  await type(page, /^Shear Vy/, '150');
  await expect(verdict(page)).toContainText(/Fails\. Shear, by the concrete alone/);
  await page.getByRole('switch', { name: 'Stirrups' }).click();
  await expect(verdict(page)).toContainText('Passes');
  await page.locator('summary', { hasText: 'Shear in the stirrups' }).click();
  await expect(page.getByRole('list', { name: 'Working' })).toContainText('6.2.3 (6.8)');
  await expectAccessible(page);
  await page.reload();
  await expect(verdict(page)).toContainText('Passes');
});

test('a bar is placed, and one dragged out of the concrete is an error', async ({ page }) => {
  const drawing = await open(page, plainBeam());
  await drawing.tool('Bar');
  await drawing.type('0,450');
  expect((await openDocument(page)).bars?.at(-1)).toMatchObject({ at: [0, 450], diameter: 20, material: 'bars' });
  await drawing.tool('Select');
  await drawing.drag([0, 450], [230, 450]);
  await expect(page.getByRole('alert')).toContainText('Bar 5, at (230, 450), lies outside');
});
