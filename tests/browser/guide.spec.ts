import { readFileSync } from 'node:fs';
import { isRoundedFrom } from '../docs/output';
import { expect, test } from './support/fixtures';
import { result } from './support/results';

const GUIDE = readFileSync('docs/guide/start.md', 'utf8').replace(/\s+/g, ' ');

test("the guide's first five minutes give the numbers that it says", async ({ page, drawing }) => {
  /** `#` stands for the guide's figure, which is `unit` times the result in mm and N. */
  const expectStated = async (words: string, id: string, unit: number) => {
    const figure = new RegExp(words.replace('#', '([\\d.]+)')).exec(GUIDE)![1];
    await expect.poll(async () => isRoundedFrom(figure, unit * (await result(page, id))), words).toBe(true);
  };
  const enter = async (name: RegExp, text: string) => {
    await page.getByRole('textbox', { name }).fill(text);
    await page.keyboard.press('Enter');
  };

  await expectStated('constant J is # cm⁴', 'J', 1e-4);
  await expectStated('S lies # mm outside', 'shearCentreX', -1);
  await drawing.drag([90, 200], [120, 220]);
  await expect.poll(() => result(page, 'area')).toBeGreaterThan(4400);
  await page.keyboard.press('ControlOrMeta+z');
  await expectStated('constant J is # cm⁴', 'J', 1e-4);

  await page.getByRole('button', { name: 'Shapes and steel sizes' }).click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('ipe300\n');
  await expectStated('Its Ixx is # cm⁴', 'Ixx', 1e-4);
  await expectStated('J is only # cm⁴', 'J', 1e-4);

  await page.getByRole('button', { name: 'Stress', exact: true }).click();
  await enter(/^Moment M ?x/, '100');
  await enter(/^Shear V ?y/, '0');
  await enter(/^Torque T/, '0');
  await expectStated('flanges reach # MPa', 'zzMax', 1);
  await enter(/^Torque T/, '1');
  // In tens: a peak is only good to 1%.
  await expectStated('shear stress of about #0 MPa', 'shear', 0.1);
});
