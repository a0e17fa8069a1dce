import { expect, test as base } from '@playwright/test';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { launch, type Frame, type Page } from 'puppeteer-core';
import sirv from 'sirv';
import { FIRST_EXAMPLE } from '../../src/app/state/firstExample';
import { packLink } from '../../src/formats/link';
import { BUILT_APP } from '../browser/support/server';
import { rectangle } from '../support/models';
import { PICTURES, svg } from '../support/svgPictures';

const EMBED = readFileSync('tests/formats/frozen/embed-1.txt', 'utf8').trim();
const PATIENCE = { timeout: 90_000 };

const installed = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')])
  .find(existsSync);

/** Playwright drives only its own build of Firefox. Puppeteer drives the ordinary one, over WebDriver BiDi. */
const test = base.extend<{ site: string; tab: Page }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const app = sirv(BUILT_APP, { setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*') });
    const notes = `<!doctype html><iframe sandbox="allow-scripts" width=900 height=600 src="/${EMBED}"></iframe>`;
    const server = createServer((request, response) =>
      request.url === '/notes' ? response.setHeader('Content-Type', 'text/html').end(notes) : app(request, response),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    server.close().closeAllConnections();
  },
  tab: async ({ site }, use) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath: process.env.VENANT_FIREFOX ?? installed,
      // On Linux it has WebGL only with a display.
      headless: false,
      defaultViewport: { width: 1366, height: 768 },
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'ui.prefersReducedMotion': 1 },
      ...PATIENCE,
    });
    const tab = await browser.newPage();
    const errors: string[] = [];
    tab.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    tab.on('pageerror', (error) => errors.push(String(error)));
    await use(tab);
    await browser.close();
    expect(errors, `errors in the console of ${site}`).toEqual([]);
  },
});

async function solved(view: Page | Frame): Promise<void> {
  await view.waitForSelector('[data-results=final]', PATIENCE);
  expect(await view.$eval('body', (body) => body.innerText)).not.toMatch(
    /could not be loaded|stopped working|need WebGL/,
  );
}

async function press(view: Page | Frame, within: string, text: string): Promise<void> {
  const button = (await view.waitForSelector(`${within} button::-p-text(${text})`, PATIENCE))!;
  await button.evaluate((inner) => inner.closest('button')!.click());
  const isOn = (inner: Element) => inner.closest('[aria-current=true], [aria-pressed=true]');
  await view.waitForFunction(isOn, PATIENCE, button);
}

const result = (view: Page | Frame, id: string) =>
  view.$eval(`[data-result=${id}]`, (row) => Number(row.getAttribute('data-value')));

test('every tab and analysis solves, and draws its beam', async ({ tab, site }) => {
  const regions = [{ material: 'steel', outline: rectangle(0, 0, 20, 60) }];
  const document = { ...FIRST_EXAMPLE, regions, mesh: { accuracy: 'draft' } };
  await tab.goto(`${site}#section=${await packLink({ document, view: {} })}`);
  await solved(tab);
  expect(await result(tab, 'area')).toBeCloseTo(1200, 6);
  expect((await result(tab, 'J')) / (0.2633 * 60 * 20 ** 3)).toBeCloseTo(1, 2);

  const textsOf = (selector: string) => tab.$$eval(selector, (all) => all.map((one) => one.textContent!));
  const names = await textsOf('nav[aria-label=Analyses] button');
  expect(names).toEqual(expect.arrayContaining(['Section', 'Stress', 'Modes', 'Beam', 'Stability', 'Nonlinear']));
  const choices = '[role=group][aria-label=Analysis]';
  for (const name of names) {
    await press(tab, 'nav[aria-label=Analyses]', name);
    await solved(tab);
    for (const analysis of [undefined, ...(await textsOf(`${choices} button`)).slice(1)]) {
      if (analysis) await press(tab, choices, analysis);
      // The optimiser has nothing to solve until it is given a wish.
      if (name === 'Design' && analysis) {
        await tab.waitForSelector('button::-p-text(Lightest)', PATIENCE);
        continue;
      }
      await solved(tab);
      await tab.waitForSelector('[data-result][data-value]', PATIENCE);
      await tab.waitForSelector(name === 'Design' ? '.job-layer canvas' : '.stage canvas', PATIENCE);
      await tab.screenshot({ path: test.info().outputPath(`${name} ${analysis ?? ''}.png`) });
    }
  }
});

test('one line of the wheel zooms the drawing', async ({ tab, site }) => {
  await tab.goto(site);
  await solved(tab);
  const scale = () =>
    tab.$eval('.drawing-surface', (surface) => Number(surface.getAttribute('data-camera')!.split(' ')[2]));
  const before = await scale();
  await tab.$eval('.drawing-surface', (surface) =>
    surface.dispatchEvent(new WheelEvent('wheel', { deltaY: -1, deltaMode: WheelEvent.DOM_DELTA_LINE, bubbles: true })),
  );
  await expect.poll(scale).toBeGreaterThan(1.1 * before);
});

test('a sandboxed embed loads all that it needs, and says nothing else', async ({ tab, site }) => {
  await tab.goto(`${site}notes`);
  const frame = await tab.waitForFrame((one) => one.parentFrame() !== null);
  await solved(frame);
  for (const name of ['Section', 'Beam', 'Section']) {
    await press(frame, 'body', name);
    await solved(frame);
  }
  // Three plates, and two fillets of radius 12.
  expect(await result(frame, 'area')).toBeCloseTo(2 * 90 * 14 + 10 * 172 + 2 * 144 * (1 - Math.PI / 4), 6);
});

test('the SVG pictures that the reader is held to are those that Firefox paints', async ({ tab }) => {
  for (const [name, body, area] of PICTURES) {
    const painted = await tab.evaluate(async (text) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
      await image.decode();
      const context = new OffscreenCanvas(400, 400).getContext('2d')!;
      context.drawImage(image, 0, 0, 400, 400);
      const { data } = context.getImageData(0, 0, 400, 400);
      return data.reduce((sum, red, i) => (i % 4 ? sum : sum + ((255 - red) * data[i + 3]) / 255 ** 2), 0) / 16;
    }, svg(body));
    expect.soft(Math.abs(painted / area - 1), name).toBeLessThan(0.005);
  }
});
