import type { Frame, Locator, Page } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { expect, expectAccessible, test as base } from './support/fixtures';
import { openSection } from './support/links';
import { BUILT_APP } from './support/server';

const FROZEN = readFileSync('tests/formats/frozen/embed-1.txt', 'utf8').trim();

/** Starts a server for the length of the test, and gives its address. */
const test = base.extend<{ site: (listener: RequestListener) => Promise<string> }>({
  site: async ({ page }, use) => {
    const servers: ReturnType<typeof createServer>[] = [];
    await use(async (listener) => {
      const server = createServer(listener).listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    });
    await page.close();
    for (const server of servers) server.close().closeAllConnections();
  },
});

/** A long page of notes with a frame in it. */
function notes(iframe: string): RequestListener {
  const html = `<!doctype html><meta charset="utf-8"><input autofocus>${iframe}<div style="height: 3000px"></div>`;
  return (_, response) => response.setHeader('Content-Type', 'text/html').end(html);
}

async function frameOf(page: Page): Promise<Frame> {
  await expect(page.frameLocator('iframe').locator('[data-results=final]')).toBeAttached();
  return page.frames()[1];
}

const region = (frame: Frame | Page, name: string): Locator => frame.getByRole('region', { name, exact: true });
const area = (frame: Frame | Page): Locator => frame.locator('[data-result=area]');

/** Drags the channel's top right corner outwards. */
async function dragCorner(page: Page, frame: Frame): Promise<void> {
  const surface = frame.locator('.drawing-surface');
  const box = (await surface.boundingBox())!;
  const [x, y, scale] = (await surface.getAttribute('data-camera'))!.split(' ').map(Number);
  const pixels = (scale * box.width) / (await surface.evaluate((element) => element.clientWidth));
  const [left, top] = [box.x + box.width / 2 + pixels * (90 - x), box.y + box.height / 2 - pixels * (200 - y)];
  await page.mouse.move(left, top);
  await page.mouse.down();
  await page.mouse.move(left + 40, top, { steps: 3 });
  await page.mouse.up();
}

test('the code from Share gives a frame that is a good guest', async ({ page, context, site }) => {
  const name = 'Linked "><script>alert(1)</script> &amp;';
  await openSection(page, { name });
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('radio', { name: 'Embed in a page' }).check();
  await page.getByRole('checkbox', { name: 'Choice of field' }).uncheck();
  await page.getByLabel('Width in pixels').fill('640');
  await page.getByLabel('Height in pixels').fill('400');
  await page.keyboard.press('Enter');
  await expect(page.frameLocator('iframe').locator('h1')).toHaveText(name);
  await expectAccessible(page);
  const code = await page.getByRole('textbox', { name: 'Code' }).inputValue();

  await context.addInitScript(() => {
    if (self === top) return;
    for (const [type, method] of [
      [IDBFactory, 'open'],
      [Storage, 'setItem'],
    ] as const)
      Object.assign(type.prototype, { [method]: () => console.error('The frame used storage.') });
  });
  await page.goto(await site(notes(code)));
  await expect(page.locator('iframe')).toHaveAttribute('title', `${name}, in Venant`);
  await expect(page.locator('script')).toHaveCount(0);
  let frame = await frameOf(page);
  await expect(page.locator('input')).toBeFocused();
  const [drawing, scene] = [await region(frame, 'Drawing').boundingBox(), await region(frame, '3D view').boundingBox()];
  expect([scene!.y, scene!.x + scene!.width - drawing!.x]).toEqual([drawing!.y, expect.closeTo(640, 0)]);
  await expect(frame.getByRole('button', { name: 'Play' })).toBeVisible();
  await expect(frame.getByRole('combobox').or(frame.getByRole('navigation'))).toHaveCount(0);

  const original = (await area(frame).getAttribute('data-value'))!;
  await dragCorner(page, frame);
  await expect(area(frame)).not.toHaveAttribute('data-value', original);
  const link = frame.getByRole('link', { name: 'Open in Venant' });
  await expect(link).toHaveAttribute('href', /\/#section=1\.[\w-]+$/);

  const camera = (await frame.locator('.drawing-surface').getAttribute('data-camera'))!;
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  await expect(frame.locator('.drawing-surface')).toHaveAttribute('data-camera', camera);

  await Promise.all([page.waitForEvent('framenavigated'), frame.evaluate(() => location.reload())]);
  frame = await frameOf(page);
  await expect(frame.locator('h1')).toHaveText(name);
  await expect(area(frame)).toHaveAttribute('data-value', original);
});

test('a frozen address works in a sandbox, and its drawing is locked', async ({ page, site }) => {
  const app = await site(
    sirv(BUILT_APP, { setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*') }),
  );
  await page.goto(
    await site(notes(`<iframe sandbox="allow-scripts" width=800 height=500 src="${app}${FROZEN}"></iframe>`)),
  );
  const frame = await frameOf(page);
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(frame.getByRole('button', { name: 'Stress', exact: true })).toHaveAttribute('aria-current', 'true');
  for (const name of ['Inputs', '3D view']) await expect(region(frame, name)).toBeHidden();

  await frame.getByRole('button', { name: 'Section', exact: true }).click();
  await dragCorner(page, frame);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect(frame.getByRole('button', { name: 'Undo' })).toHaveCount(0);
  // Three plates, and two fillets of radius 12.
  const exact = 2 * 90 * 14 + 10 * 172 + 2 * 144 * (1 - Math.PI / 4);
  await expect.poll(async () => Number(await area(frame).getAttribute('data-value'))).toBeCloseTo(exact, 6);
});

test('a lesson can be embedded, and a bad link shows no section', async ({ page }) => {
  await page.setViewportSize({ width: 720, height: 450 });
  await page.goto('./#embed&lesson=slit-tube');
  await expect(region(page, 'Lesson').locator('.lesson')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Open in Venant' })).toHaveAttribute('href', /#lesson=slit-tube$/);
  await expectAccessible(page);

  await page.goto(`./${FROZEN.slice(0, 150)}`);
  await expect(page.getByText('This link is cut short or damaged')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No section');
});
