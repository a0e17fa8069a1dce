import type { Page } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exported, expectOpen, rename } from './support/files';
import { test as base, expect, expectAccessible } from './support/fixtures';
import { Host, writeNextRelease } from './support/host';
import { solved } from './support/results';
import { BUILT_APP } from './support/server';

const PATH = '/course/year-2/venant';

const test = base.extend<{ host: Host; nextRelease: string }>({
  host: async ({ context }, use) => {
    const host = new Host();
    host.sites.set(PATH, BUILT_APP);
    await host.start();
    const outside: string[] = [];
    context.on('request', (request) => new URL(request.url()).origin !== host.origin && outside.push(request.url()));
    await use(host);
    host.stop();
    expect(outside, 'requests to other origins').toEqual([]);
  },
  // eslint-disable-next-line no-empty-pattern
  nextRelease: async ({}, use, info) => {
    await writeNextRelease(info.outputPath('next'));
    await use(info.outputPath('next'));
  },
});

test.use({ serviceWorkers: 'allow' });

const updateButton = (page: Page) => page.getByRole('button', { name: 'Update', exact: true });
const reloadButton = (page: Page) =>
  page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Reload' });
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

/** Opens a copy, and waits until its own service worker has all of it. */
async function install(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.waitForFunction(
    () => navigator.serviceWorker.controller?.scriptURL === new URL('sw.js', location.href).href,
  );
}

/** As the browser does on each visit. Resolves to the state in which the new release ends up. */
function lookForUpdate(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    if (worker?.state === 'installing') await new Promise((done) => worker.addEventListener('statechange', done));
    return worker?.state ?? 'redundant';
  });
}

async function showTab(page: Page, name: string): Promise<void> {
  await page.getByRole('navigation', { name: 'Analyses' }).getByRole('button', { name, exact: true }).click();
}

test('it installs from a sub-path, and then all of it works without the host', async ({ page, context, host }) => {
  await install(page, `${host.origin}${PATH}/`);
  await expect(updateButton(page)).toHaveCount(0);
  const devTools = await context.newCDPSession(page);
  const { errors, url, data } = await devTools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect((await devTools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  const { icons, start_url, display } = JSON.parse(data!);
  expect([new URL(start_url, url).href, display]).toEqual([page.url(), 'standalone']);
  for (const { src, sizes } of icons) {
    const png = await (await page.request.get(new URL(src, url).href)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }

  host.stop();
  await page.goto(`${host.origin}${PATH}/?from=home`);
  const built = readdirSync(BUILT_APP, { recursive: true, encoding: 'utf8' }).filter((file) => /\.\w+$/.test(file));
  const statuses = await page.evaluate(
    (files) => Promise.all(files.map(async (file) => (await fetch(file)).status)),
    built.filter((file) => file !== 'sw.js'),
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
  await solved(page);
  expect(String((await exported(page, 'Report')).content)).toContain('Cross-section report');
  for (const tab of ['Stress', 'Modes', 'Beam', 'Stability', 'Nonlinear', 'Design']) {
    await showTab(page, tab);
    await expect(page.locator('[data-results=final], [data-results=provisional]')).toBeVisible();
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an update waits, keeps the work, and strands neither another tab nor another copy', async ({
  page,
  context,
  host,
  nextRelease,
}) => {
  // The second copy lies around the first, where its scope takes in both.
  host.sites.set('/course', BUILT_APP);
  const other = await context.newPage();
  await install(other, `${host.origin}/course/`);
  const [ofSecondCopy] = await cacheNames(other);
  await install(page, `${host.origin}${PATH}/`);
  await install(other, `${host.origin}${PATH}/`);
  await page.bringToFront();
  await rename(page, 'Homework');
  await expect(updateButton(page)).toHaveCount(0);

  host.sites.set(PATH, nextRelease);
  expect(await lookForUpdate(page)).toBe('installed');
  await expect(updateButton(page)).toBeVisible();
  await expect(page.locator('html')).not.toHaveAttribute('data-next');
  await expectAccessible(page);
  await updateButton(page).click();
  await expect(page.locator('html')).toHaveAttribute('data-next');
  await expectOpen(page, 'Homework');
  await page.close();

  // This tab's scripts have gone from the host.
  await expect(other.locator('html')).not.toHaveAttribute('data-next');
  await showTab(other, 'Modes');
  await expect(other.locator('[data-result=decay]')).toBeVisible();
  await updateButton(other).click();
  await expect(other.locator('html')).toHaveAttribute('data-next');
  await expect.poll(() => cacheNames(other)).toEqual([ofSecondCopy, expect.stringContaining(PATH)]);
});

test('a release that is only partly uploaded is not offered', async ({ page, host, nextRelease }) => {
  await install(page, `${host.origin}${PATH}/`);
  const assets = join(nextRelease, 'assets');
  rmSync(
    join(
      assets,
      readdirSync(assets).find((name) => name.startsWith('analysis.worker'))!,
    ),
  );
  host.sites.set(PATH, nextRelease);
  expect(await lookForUpdate(page)).toBe('redundant');
  await expect(updateButton(page)).toHaveCount(0);
});

test('a copy in an iframe keeps nothing offline', async ({ page, context, host }) => {
  await page.goto(`${host.origin}${PATH}/licences.txt`);
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('iframe'), { src: './' })));
  await expect(page.frameLocator('iframe').locator('[data-camera]')).toBeAttached();
  // A copy that opens later and has installed shows that this one has had the time.
  host.sites.set('/later', BUILT_APP);
  await install(await context.newPage(), `${host.origin}/later/`);
  expect(await cacheNames(page)).toEqual([expect.stringContaining('/later/')]);
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('it opens at an address that lacks the last slash', async ({ page, host, consoleErrors }) => {
    await page.goto(`${host.origin}${PATH}?from=home`);
    await solved(page);
    expect(page.url()).toBe(`${host.origin}${PATH}/?from=home`);
    // A browser may ask ahead for scripts, before the page has mended its address.
    expect(consoleErrors.splice(0).filter((error) => !error.includes('404'))).toEqual([]);
  });

  test('the page may not ask another origin for anything', async ({ page, host, baseURL, consoleErrors }) => {
    await page.goto(`${host.origin}${PATH}/`);
    const refused = await page.evaluate(
      (address) =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
          fetch(address, { mode: 'no-cors' }).then(
            () => resolve('nothing'),
            () => undefined,
          );
        }),
      baseURL!,
    );
    expect(refused).toBe(baseURL);
    await expect.poll(() => consoleErrors.join()).toContain('Content Security Policy');
    await page.close();
    consoleErrors.length = 0;
  });

  test('a worker whose script has gone offers to reload', async ({ page, drawing, context, consoleErrors }) => {
    await expect(drawing.surface).toBeVisible();
    await context.route('**/files.worker-*', (route) => route.fulfill({ status: 404 }));
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: /^DXF/ }).click();
    await expect(reloadButton(page)).toBeVisible();
    expect(consoleErrors.splice(0).filter((error) => !error.includes('404'))).toEqual([]);
  });

  test('a page whose scripts have gone offers to reload, and keeps the work', async ({
    page,
    host,
    nextRelease,
    consoleErrors,
  }) => {
    await page.goto(`${host.origin}${PATH}/`);
    await solved(page);
    await rename(page, 'Homework');
    host.sites.set(PATH, nextRelease);
    await showTab(page, 'Nonlinear');
    await reloadButton(page).click();
    await expect(page.locator('html')).toHaveAttribute('data-next');
    expect(consoleErrors.splice(0).join()).toContain('404');
    await expectOpen(page, 'Homework');
    await solved(page);
  });
});
