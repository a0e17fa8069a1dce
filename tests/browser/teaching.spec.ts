import type { Locator, Page } from '@playwright/test';
import { EXAMPLES } from '../../src/app/learn/examples/examples';
import { exported } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { huesOfPicture } from './support/pixels';
import { result, solved } from './support/results';

const BAR = { regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { b: 60, h: 100, r: 0 } } }] };

const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

async function sharedLink(page: Page): Promise<string> {
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

test('the gallery paints every example, and opens one on its tab', async ({ page, drawing }) => {
  await expect(drawing.surface).toBeVisible();
  await button(page, 'Learn').click();
  await page.getByRole('radio', { name: 'Examples' }).check();
  const gallery = page.getByRole('list', { name: 'Examples' });
  await expect(gallery.locator('canvas[data-painted=true]')).toHaveCount(EXAMPLES.length);
  // A channel's warping is antisymmetric: as much red as blue.
  const picture = await button(page, 'Channel').locator('canvas').screenshot();
  const { red, blue } = await huesOfPicture(page, picture);
  expect(red).toBeGreaterThan(0.003);
  expect(blue / red).toBeCloseTo(1, 0);
  await expectAccessible(page);

  await button(page, 'Reinforced concrete').press('Enter');
  await expect(gallery).toBeHidden();
  await expect(page).toHaveTitle(/^Reinforced concrete/);
  await expect(button(page, 'Nonlinear')).toHaveAttribute('aria-current', 'true');
  await expect(page.getByRole('radio', { name: 'Bend' })).toBeChecked();
});

test.describe(() => {
  test.use({ drawsPixels: true, viewport: { width: 1200, height: 560 } });

  test('a link brings back the very picture in 3D, the folds and the selection', async ({ page, drawing, context }) => {
    await solved(page);
    const atFirst = await exported(page, 'The 3D view');
    await drawing.click([5, 100]);
    await button(page, 'Torsion').click();
    await page.getByRole('slider', { name: 'Exaggeration' }).press('PageUp');
    for (const key of ['ArrowLeft', 'ArrowUp', '+', 'Shift+ArrowRight']) await page.locator('.stage').press(key);
    await button(page, 'Play').click();
    await button(page, 'Pause').click();
    const shown = await exported(page, 'The 3D view');
    expect(shown.content.equals(atFirst.content)).toBe(false);

    const other = await context.newPage();
    await other.goto(await sharedLink(page));
    await solved(other);
    await expect(button(other, 'Torsion')).toHaveAttribute('aria-expanded', 'true');
    await expect(other.locator('.drawn-dimension').first()).toBeVisible();
    await expect(button(other, 'Play')).toBeVisible();
    expect((await exported(other, 'The 3D view')).content.equals(shown.content)).toBe(true);
  });
});

test('a link brings back the place on a stability curve', async ({ page, context }) => {
  await openSection(page, { ...BAR, mesh: { accuracy: 'draft' } });
  await button(page, 'Stability').click();
  const cursorOf = (own: Page): Locator => own.locator('.scrub-chart');
  await expect(cursorOf(page)).toBeVisible();
  await solved(page);
  await cursorOf(page).press('Home');
  await cursorOf(page).press('ArrowRight');
  await expect(cursorOf(page)).toHaveAttribute('aria-valuenow', '1');
  const other = await context.newPage();
  await other.goto(await sharedLink(page));
  await solved(other);
  await expect(cursorOf(other)).toHaveAttribute(
    'aria-valuetext',
    (await cursorOf(page).getAttribute('aria-valuetext'))!,
  );
});

test.describe('a presentation', () => {
  test.use({ viewport: { width: 1920, height: 1080 } });

  test('doubles everything, stays editable, and ends on Escape', async ({ page, drawing }) => {
    const before = await result(page, 'area');
    await page.keyboard.press('Shift+P');
    await expect(button(page, 'Exit')).toBeVisible();
    await expect(button(page, 'Export')).toBeHidden();
    const legend = page.locator('canvas.field-legend');
    const sizes = (): Promise<number[]> =>
      legend.evaluate((canvas: HTMLCanvasElement) =>
        [canvas.getBoundingClientRect().width, canvas.width].map((width) => width / canvas.offsetWidth),
      );
    await expect.poll(sizes, 'on screen, and in its own pixels').toEqual([2, 2]);
    await expectAccessible(page);

    const layers = button(page, 'Layers');
    await layers.click();
    await page.getByRole('switch', { name: 'Mesh' }).click();
    const [trigger, popover] = [await layers.boundingBox(), await page.getByRole('dialog').boundingBox()];
    expect(popover!.x).toBeCloseTo(trigger!.x, -1);
    await page.keyboard.press('Escape');

    // The flange's tip, 14 thick, goes out by 20 at one corner.
    const box = (await drawing.surface.boundingBox())!;
    const [x, y, scale] = (await drawing.surface.getAttribute('data-camera'))!.split(' ').map(Number);
    const pixel = (at: number[]): [number, number] => [
      box.x + box.width / 2 + 2 * scale * (at[0] - x),
      box.y + box.height / 2 - 2 * scale * (at[1] - y),
    ];
    await page.mouse.move(...pixel([90, 200]));
    await page.mouse.down();
    await page.mouse.move(...pixel([110, 200]), { steps: 3 });
    await page.mouse.up();
    await expect.poll(() => result(page, 'area')).toBeCloseTo(before + (20 * 14) / 2, 6);

    await page.keyboard.press('Escape');
    await expect(button(page, 'Exit'), 'Escape first backs out of the selection').toBeVisible();
    await expect(async () => {
      await page.keyboard.press('Escape');
      await expect(button(page, 'Export')).toBeVisible({ timeout: 500 });
    }).toPass();
    await expect.poll(sizes).toEqual([1, 1]);
    expect(page.url()).not.toContain('present');
  });

  test('opens from its address, with a lesson or a panel beside the views', async ({ page }) => {
    await page.goto('./#present&lesson=slit-tube');
    const region = (name: string): Locator => page.getByRole('region', { name, exact: true });
    await expect(region('Lesson').locator('.lesson')).toBeVisible();
    await button(page, 'Results').click();
    await expect(region('Results')).toBeVisible();
    await expect(region('Lesson')).toBeHidden();
    await button(page, 'Drawing').click();
    await button(page, 'Lesson').click();
    for (const name of ['Lesson', '3D view', 'Results']) await expect(region(name)).toBeVisible();
    await button(page, 'Exit').click();
    await expect(button(page, 'Present')).toBeFocused();
    await expect(page).toHaveURL(/#lesson=slit-tube$/);
  });
});
