import type { Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import { DrawingDriver } from './support/drawing';
import { openDocument } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { coloursAt, hueOf, hues } from './support/pixels';
import { result, solved } from './support/results';

test.use({ drawsPixels: true });

/** What the page has asked of the browser, counted from outside the app. */
interface Counts {
  frames: number;
  draws: number;
  /** Textures, buffers and programs that were made and not deleted. */
  held: number;
}

/** The opening channel: two flanges, a web and two fillets. */
const AREA = 2 * 90 * 14 + 172 * 10 + 2 * 12 ** 2 * (1 - Math.PI / 4);

async function openCounting(page: Page): Promise<() => Promise<Counts>> {
  await page.addInitScript(() => {
    const counts = { frames: 0, draws: 0, held: 0 };
    const count = (owner: object, method: string, what: keyof typeof counts, by: number): void => {
      const own = Reflect.get(owner, method);
      Reflect.set(owner, method, function (this: unknown, ...given: unknown[]) {
        counts[what] += by;
        return own.apply(this, given);
      });
    };
    count(window, 'requestAnimationFrame', 'frames', 1);
    count(WebGL2RenderingContext.prototype, 'drawArrays', 'draws', 1);
    for (const kind of ['Texture', 'Buffer', 'Program']) {
      count(WebGL2RenderingContext.prototype, `create${kind}`, 'held', 1);
      count(WebGL2RenderingContext.prototype, `delete${kind}`, 'held', -1);
    }
    Object.assign(window, { counts });
  });
  await page.goto('./');
  await solved(page);
  return () => page.evaluate(() => Reflect.get(window, 'counts'));
}

/** Passes once a whole second goes by with no frame asked for and nothing drawn. */
async function expectIdle(page: Page, counts: () => Promise<Counts>): Promise<void> {
  await expect(async () => {
    const before = await counts();
    await page.waitForTimeout(1000);
    expect(before.draws).toBeGreaterThan(0);
    expect(await counts()).toEqual(before);
  }).toPass({ timeout: 30_000 });
}

async function expectPainted(page: Page, drawing: DrawingDriver, isPainted: boolean): Promise<void> {
  const tip = await drawing.pixel([84, 193]);
  await expect.poll(async () => hueOf((await coloursAt(page, [tip]))[0])).toBe(isPainted ? 'red' : 'grey');
}

test('the beam moves on opening and on demand, and an idle page draws no frames', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('[aria-label="Pause"]')) document.documentElement.dataset.played = 'yes';
    }).observe(document, { childList: true, subtree: true });
  });
  const counts = await openCounting(page);
  await expect(page.locator('html')).toHaveAttribute('data-played');
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await expectIdle(page, counts);

  const { draws } = await counts();
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(async () => (await counts()).draws).toBeGreaterThan(draws + 9);
  await page.getByRole('button', { name: 'Reset the 3D view' }).click();
  await expectIdle(page, counts);
});

test('with reduced motion it opens at rest, and edits leave nothing behind on the GPU', async ({ page }) => {
  const counts = await openCounting(page);
  await expect(page.getByRole('button', { name: /^(Play|Pause)$/ })).toHaveAccessibleName('Play', { timeout: 3000 });
  await expectIdle(page, counts);
  const { held } = await counts();
  await page.getByRole('button', { name: 'Mesh', exact: true }).click();
  for (const choice of ['Fine', 'Draft', 'Q9', 'T6', 'Normal']) {
    await page.getByRole('radio', { name: choice }).check();
    await solved(page);
  }
  await expectIdle(page, counts);
  expect((await counts()).held).toBe(held);
});

test('a worker that fails is restarted, and the drawing is untouched', async ({ page, drawing }) => {
  await solved(page);
  const before = await openDocument(page);
  const worker = page.workers().find((one) => one.url().includes('section.worker'))!;
  // From now on, every solve on this worker throws.
  await worker.evaluate(() => Reflect.set(globalThis, 'Float64Array', undefined));
  await drawing.drag([90, 200], [120, 200]);
  expect(await result(page, 'area')).toBeCloseTo(AREA + (30 * 14) / 2, 6);
  expect(page.workers()).not.toContain(worker);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await result(page, 'area')).toBeCloseTo(AREA, 6);
  expect(await openDocument(page)).toEqual(before);
});

test('a panel that throws leaves the others and the work, and comes back', async ({ page, drawing, consoleErrors }) => {
  await solved(page);
  // The mesh's group and the status bar write the element's name with this.
  await page.evaluate(() => {
    const { toUpperCase } = String.prototype;
    Reflect.set(window, 'mend', () => Object.assign(String.prototype, { toUpperCase }));
    String.prototype.toUpperCase = function () {
      if (String(this) === 't6') throw new Error('A fault for the test');
      return toUpperCase.call(this);
    };
  });
  await page.getByRole('button', { name: 'Mesh', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('This group stopped working');
  await drawing.drag([90, 200], [120, 200]);
  expect(await result(page, 'area')).toBeCloseTo(AREA + (30 * 14) / 2, 6);
  await expect(page.getByRole('button', { name: 'The readout failed' })).toBeVisible();
  await expectAccessible(page);

  await page.evaluate(() => void Reflect.get(window, 'mend')());
  await page.getByRole('button', { name: 'Try again', exact: true }).click();
  await expect(page.getByRole('radio', { name: 'Fine' })).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await result(page, 'area')).toBeCloseTo(AREA, 6);
  await expect(page.getByRole('contentinfo')).toContainText('T6 elements');
  expect(consoleErrors.splice(0).filter((error) => !error.includes('A fault for the test'))).toEqual([]);
});

test('a panel whose script does not arrive says so, and a reload brings it with the work', async ({
  page,
  drawing,
  consoleErrors,
}) => {
  await drawing.drag([90, 200], [120, 200]);
  await page.route('**/MeshPanel-*.js', (route) => route.abort());
  await page.getByRole('button', { name: 'Mesh', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('This group could not be loaded');
  await page.getByRole('button', { name: 'Try again', exact: true }).click();
  const reload = page.getByRole('button', { name: 'Reload the page' });
  await expect(reload).toBeVisible();
  await page.unrouteAll();
  await reload.click();
  await expect(page.getByRole('radio', { name: 'Fine' })).toBeVisible();
  expect(await result(page, 'area')).toBeCloseTo(AREA + (30 * 14) / 2, 6);
  expect(consoleErrors.splice(0).filter((error) => !/ERR_FAILED|could not be loaded/.test(error))).toEqual([]);
});

test('a lost WebGL context leaves the drawing working, and both views come back with it', async ({ page, drawing }) => {
  const stage = page.getByRole('application', { name: /in 3D/ });
  await expectPainted(page, drawing, true);
  await expect.poll(async () => (await hues(stage)).red).toBeGreaterThan(0.01);
  const contexts = await page.evaluateHandle(() =>
    [...document.querySelectorAll<HTMLCanvasElement>('canvas[data-engine]')].map((canvas) =>
      canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
    ),
  );
  await contexts.evaluate((all) => all.forEach((one) => one.loseContext()));
  await expect(page.getByText('need WebGL 2')).toBeVisible();
  await expectPainted(page, drawing, false);
  await drawing.drag([90, 0], [120, 0]);
  expect(await result(page, 'area')).toBeCloseTo(AREA + (30 * 14) / 2, 6);

  await contexts.evaluate((all) => all.forEach((one) => one.restoreContext()));
  await expectPainted(page, drawing, true);
  await expect.poll(async () => (await hues(stage)).red).toBeGreaterThan(0.01);
});

test('the first screen loads at most 535 kB of gzipped script, its worker included', async ({ page, context }) => {
  const scripts = new Set<string>();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto('./');
  await solved(page);
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await expect(page.getByRole('img', { name: /^Legend/ })).toBeVisible();
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  console.log(`First screen: ${scripts.size} scripts, ${(bytes / 1000).toFixed(1)} kB gzipped`);
  expect([...scripts].join()).toContain('section.worker');
  expect(bytes).toBeLessThanOrEqual(535_000);
});
