import { chromium, type Browser } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { launchOptions } from '../browser/support/launch';

/** Never reached: every request is answered from the built files. */
export const ADDRESS = 'http://127.0.0.1:4999/';

export async function withPage<T>(use: (page, browser: Browser) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(await launchOptions());
  try {
    const context = await browser.newContext({
      baseURL: ADDRESS,
      viewport: { width: 1366, height: 768 },
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
    });
    await context.route('**/*', (route) => {
      const name = new URL(route.request().url()).pathname.slice(1) || 'index.html';
      if (name === 'blank') return route.fulfill({ contentType: 'text/html', body: '' });
      return route.fulfill({ path: name === 'jobs.js' ? 'dist/bench/worker/jobs.js' : `dist/app/${name}` });
    });
    return await use(await context.newPage(), browser);
  } finally {
    await browser.close();
  }
}

/** Times a job in a worker. Peak memory is that of the whole renderer process, and known on Linux only. */
export function timeInChromium(index: number) {
  return withPage(async (page, browser) => {
    await page.goto('blank');
    const timing = await page.evaluate((job) => {
      const worker = new Worker('jobs.js', { type: 'module' });
      worker.postMessage(job);
      return new Promise((resolve, reject) =>
        Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
      );
    }, index);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peaks = processInfo
      .map(({ id, type }) => (type === 'renderer' ? `/proc/${id}/status` : ''))
      .filter(existsSync)
      .map((path) => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1]));
    return { ...timing, peakBytes: Math.max(0, ...peaks), version: browser.version() };
  });
}
