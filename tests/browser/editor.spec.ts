import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixtures';
import { result } from './support/results';

async function expectResult(page: Page, id: string, expected: number, share = 1e-9) {
  await expect
    .poll(async () => Math.abs((await result(page, id)) / expected - 1), `${id} ≈ ${expected}`)
    .toBeLessThan(share);
}

async function retype(page: Page, field: string, text: string) {
  await page.getByRole('textbox', { name: field, exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(`${text}\n`);
}

async function changeDimension(page: Page, name: RegExp, text: string) {
  await page.getByRole('region', { name: 'Drawing' }).getByRole('button', { name }).click();
  await page.keyboard.type(`${text}\n`);
}

test('an IPE 300 from typed dimensions, with fillets that stay editable', async ({ page, drawing }) => {
  await drawing.clear();
  await page.getByRole('button', { name: 'Draw an outline' }).click();
  await drawing.type('0,0', '@150,0', '@10,7<90', '@-(150-7.1)/2,0', '@0,300-2*10.7', '@71.45,0', '@0,10.7');
  await drawing.type('@15 cm<180', '@0,-10.7', '@71.45,0', '@278.6<270', '0,10.7');
  await page.keyboard.press('Enter');
  const plates = 2 * 150 * 10.7 + 278.6 * 7.1;
  await expectResult(page, 'area', plates);

  await page.keyboard.press('f');
  await page.keyboard.down('Shift');
  await drawing.click([78.55, 10.7], [78.55, 289.3], [71.45, 289.3], [71.45, 10.7]);
  await page.keyboard.up('Shift');
  await retype(page, 'Fillet radius', '80');
  await expect(page.getByRole('alert')).toContainText("doesn't fit");
  await retype(page, 'Fillet radius', '12');
  await expectResult(page, 'area', plates + (4 - Math.PI) * 12 ** 2);

  await changeDimension(page, /^Fillet radius at/, '15');
  await expectResult(page, 'area', plates + (4 - Math.PI) * 15 ** 2);
  // EN 10365 gives 8356 cm⁴.
  await expectResult(page, 'Ixx', 8356e4, 1e-4);
  await expectAccessible(page);

  await changeDimension(page, /^Height/, '0.4 m');
  await expectResult(page, 'area', plates + 710 + (4 - Math.PI) * 15 ** 2);
  await page.keyboard.press('ControlOrMeta+z');
  await expectResult(page, 'Ixx', 8356e4, 1e-4);
});

test('a two-cell box from walls', async ({ page, drawing }) => {
  await drawing.clear();
  await drawing.tool('Wall');
  await retype(page, 'Thickness of new walls', '1');
  await drawing.click([-10, 40], [90, 40]);
  await drawing.hover([90.6, 189.3]);
  await expect(page.getByText('Aligned', { exact: true })).toBeVisible();
  await expect(page.getByRole('status', { name: 'Readings' })).toHaveText('150 ∠ 90°');
  await drawing.click([90, 190], [20, 150]);
  await page.keyboard.press('Backspace');
  await drawing.click([-10, 190], [-10, 40]);
  await drawing.click([-10, 90], [90, 90]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');

  await expectResult(page, 'area', 500 + 99);
  // Bredt's equations for cells of 100 × 50 and 100 × 100: 300 q₁ − 100 q₂ = 2 A₁, and 400 q₂ − 100 q₁ = 2 A₂.
  const [lower, upper] = [6e6 / 110_000, 7e6 / 110_000];
  await expectResult(page, 'J', 2 * (5000 * lower + 10_000 * upper), 0.01);
});

test('a tube that is then slit', async ({ page, drawing }) => {
  await drawing.clear();
  await page.keyboard.press('c');
  await drawing.drag([45, 100], [105, 100]);
  await page.keyboard.press('h');
  await drawing.hover([46, 101]);
  await expect(page.getByText('Centre', { exact: true })).toBeVisible();
  await drawing.click([46, 101]);
  await drawing.type('56');
  await expectResult(page, 'J', (Math.PI / 2) * (60 ** 4 - 56 ** 4), 1e-3);

  await drawing.tool('Cut');
  await drawing.click([90, 100], [115, 100]);
  // A strip as long as the midline, with the correction for its two ends.
  await expectResult(page, 'J', ((2 * Math.PI * 58 - 0.63 * 4) * 4 ** 3) / 3, 5e-3);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectResult(page, 'J', (Math.PI / 2) * (60 ** 4 - 56 ** 4), 1e-3);
});

test('a fault is shown where it is, and sharp corners can be filleted', async ({ page, drawing }) => {
  await drawing.clear();
  await drawing.tool('Polygon');
  await drawing.click([0, 50], [100, 50], [0, 150], [100, 150], [0, 50]);
  await expect(page.getByRole('region', { name: 'Drawing' }).getByRole('alert')).toContainText('crosses itself');
  const mark = (await page.locator('.problem-mark').boundingBox())!;
  const [x, y] = await drawing.pixel([50, 100]);
  expect(Math.hypot(mark.x + mark.width / 2 - x, mark.y + mark.height / 2 - y)).toBeLessThan(1);
  await expectAccessible(page);

  await drawing.drag([100, 150], [60, 70]);
  await expectResult(page, 'area', 2000);
  await page.getByRole('button', { name: '1 sharp corner' }).click();
  await page.getByRole('button', { name: 'Fillet it' }).click();
  await expect.poll(() => result(page, 'area')).toBeGreaterThan(2000);
  await expect(page.getByRole('button', { name: '1 sharp corner' })).toBeHidden();
});

test('the vertex table, copy and paste, and the arranging forms', async ({ page, context, drawing }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Vertex table' }).click();
  await page.evaluate(() => navigator.clipboard.writeText('x\ty\r\n0\t0\r\n80,5\t0\r\n80,5\t100\r\n0\t100\r\n'));
  await page.getByRole('textbox', { name: 'x of vertex 1', exact: true }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expectResult(page, 'area', 8050);
  await expectAccessible(page);

  await drawing.click([20, 30]);
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('button', { name: /^Channel steel/ })).toHaveCount(2);
  await drawing.type('40,60');
  await expectResult(page, 'area', 2 * 8050 - 40.5 * 40);
  await page.keyboard.press('ControlOrMeta+a');
  await page.getByRole('button', { name: /^Subtract/ }).click();
  await expectResult(page, 'area', 8050 - 40.5 * 40);

  await page.getByRole('button', { name: 'Array' }).click();
  await retype(page, 'Rows', '2');
  await expectResult(page, 'area', 6 * (8050 - 40.5 * 40));
});

test('an example opens, and the shell is accessible in both themes', async ({ page, drawing }) => {
  await page.getByRole('button', { name: 'Learn' }).click();
  await page.getByRole('radio', { name: 'Examples' }).check();
  await page.getByRole('button', { name: 'Rolled I' }).click();
  await page.getByRole('navigation').getByRole('button', { name: 'Section' }).click();
  await expectResult(page, 'Ixx', 8356e4, 1e-4);

  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await drawing.click([40, 145]);
  await expectAccessible(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Drop the last point');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Fill the window with the drawing' }).click();
  await expect.poll(async () => (await drawing.surface.boundingBox())!.width).toBeGreaterThan(1300);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('draws by taps and on-screen buttons, drags a vertex, and pinches', async ({ page, context, drawing }) => {
    await page.getByRole('button', { name: 'Inputs' }).tap();
    await page.getByRole('button', { name: /^Channel steel/ }).tap();
    await page.getByRole('button', { name: 'Delete the selection' }).tap();
    await page.getByRole('button', { name: 'Polygon', exact: true }).tap();
    await drawing.tap([0, 60], [100, 60], [100, 160], [40, 120]);
    await page.getByRole('button', { name: 'Drop the last point' }).tap();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Finish' }).tap();
    await expectResult(page, 'area', 5000);

    const screen = await context.newCDPSession(page);
    const swipe = async (...fingers: [from: number[], to: number[]][]) => {
      const at = (share: number) =>
        fingers.map(([[x, y], [endX, endY]], id) => ({ id, x: x + share * (endX - x), y: y + share * (endY - y) }));
      await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
      for (const share of [0.5, 1])
        await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    // A fingertip's width off the vertex.
    await swipe([await drawing.pixel([110, 160]), await drawing.pixel([110, 120])]);
    await expectResult(page, 'area', 3000);

    const span = async () => (await drawing.pixel([100, 0]))[0] - (await drawing.pixel([0, 0]))[0];
    const before = await span();
    const [x, y] = await drawing.pixel([60, 80]);
    await swipe(
      [
        [x - 30, y],
        [x - 60, y],
      ],
      [
        [x + 30, y],
        [x + 60, y],
      ],
    );
    await expect.poll(async () => (await span()) / before).toBeCloseTo(2, 1);
    await expectResult(page, 'area', 3000);
  });
});
