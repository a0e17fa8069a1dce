import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { solved } from './support/results';

const BAR = { regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { b: 60, h: 100, r: 0 } } }] };

async function openDialog(page: Page): Promise<void> {
  await expect(page.getByRole('button', { name: 'Reset the 3D view' })).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /^Video/ }).click();
  await page.getByRole('radio', { name: '640 × 360' }).check();
}

/** Saves the video and plays it: its size, its length, and how much the frames at these times differ from the first. */
async function saveAndPlay(page: Page, times: number[]) {
  const started = page.waitForEvent('download', { timeout: 80_000 });
  await page.getByRole('button', { name: 'Save the video' }).click();
  const download = await started;
  const played = await page.evaluate(
    async ([base64, times]) => {
      const video = document.createElement('video');
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
      const { videoWidth: width, videoHeight: height, duration } = video;
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
      const frames: Uint8ClampedArray[] = [];
      for (const currentTime of [0.01, ...times]) {
        await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime }));
        context.drawImage(video, 0, 0);
        frames.push(context.getImageData(0, 0, width, height).data);
      }
      const changes = frames
        .slice(1)
        .map((frame) => frame.filter((own, i) => Math.abs(own - frames[0][i]) > 40).length);
      const legend = context.getImageData(0, 0.8 * height, 0.3 * width, 0.2 * height).data;
      const hasLegend = legend.some((red, i) => i % 4 === 0 && red - legend[i + 2] > 100);
      return { width, height, duration, changes, hasLegend };
    },
    [(await readFile(await download.path())).toString('base64'), times] as const,
  );
  return { name: download.suggestedFilename(), ...played };
}

test.describe(() => {
  test.use({ drawsPixels: true, viewport: { width: 1200, height: 560 } });

  test('the video is one whole swing, with its legend', async ({ page }) => {
    await openSection(page, { ...BAR, mesh: { accuracy: 'draft' } });
    await openDialog(page);
    await expectAccessible(page);
    const { name, changes, ...video } = await saveAndPlay(page, [2.01, 3.98]);
    expect(name).toMatch(/^Linked\.(mp4|webm)$/);
    expect(video).toEqual({ width: 640, height: 360, duration: expect.closeTo(4, 1), hasLegend: true });
    const [halfWay, last] = changes;
    expect(halfWay).toBeGreaterThan(5000);
    expect(last, 'the last frame meets the first').toBeLessThan(halfWay / 20);
  });
});

test('a curve is filmed as WebM where there is no H.264; cancelling leaves its cursor alone', async ({ page }) => {
  await page.addInitScript(() => {
    const isConfigSupported = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) =>
      config.codec.startsWith('avc') ? { supported: false } : isConfigSupported(config);
  });
  await openSection(page, { ...BAR, mesh: { accuracy: 'draft' } }, { yield: 'bending' });
  await page.getByRole('button', { name: 'Nonlinear', exact: true }).click();
  await expect(page.locator('.scrub-chart')).toBeVisible();
  await solved(page);
  const cursor = page.locator('.scrub-chart');
  const place = (await cursor.getAttribute('aria-valuenow'))!;

  await openDialog(page);
  await expect(page.getByRole('radio', { name: 'Along the curve' })).toBeChecked();
  await expect(page.getByText('This browser cannot write MP4')).toBeVisible();
  const downloads: unknown[] = [];
  page.on('download', (download) => downloads.push(download));
  await page.getByRole('button', { name: 'Save the video' }).click();
  await expect(page.getByRole('progressbar', { name: 'Frames made' })).not.toHaveAttribute('value', '0');
  await page.keyboard.press('Escape');
  await expect(page.locator('.stage')).toHaveCSS('opacity', '1');
  await expect(cursor).toHaveAttribute('aria-valuenow', place);

  await page.getByRole('button', { name: 'Section', exact: true }).click();
  await openDialog(page);
  expect(await saveAndPlay(page, [])).toMatchObject({ name: 'Linked.webm', duration: expect.closeTo(4, 1) });
  expect(downloads).toHaveLength(1);
});

test('a browser without an encoder is told so', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(globalThis, 'VideoEncoder'));
  await page.goto('./');
  await openDialog(page);
  await expect(page.getByText('This browser cannot encode video.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save the video' })).toBeDisabled();
});
