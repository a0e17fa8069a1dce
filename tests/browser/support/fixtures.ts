import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { DrawingDriver } from './drawing';

interface Fixtures {
  /** WebGL runs in software here, and would take most of the time. Its draw calls are skipped unless a test looks at pixels. */
  drawsPixels: boolean;
  /** What any page of the test logged as an error or threw. The test fails unless it ends empty. */
  consoleErrors: string[];
  /** Opens the app. */
  drawing: DrawingDriver;
}

export const test = base.extend<Fixtures>({
  drawsPixels: [false, { option: true }],
  context: async ({ context, drawsPixels }, use) => {
    if (!drawsPixels) await context.addInitScript(skipDrawing);
    await use(context);
  },
  consoleErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (thrown) => errors.push(thrown.error().stack ?? thrown.error().message));
      await use(errors);
      expect(errors, 'errors in the console').toEqual([]);
    },
    { auto: true },
  ],
  drawing: async ({ page }, use) => {
    await page.goto('./');
    const drawing = new DrawingDriver(page);
    await expect(drawing.surface).toHaveAttribute('data-camera');
    await use(drawing);
  },
});

/** By all of axe's rules, or by those named. */
export async function expectAccessible(page: Page, rules?: string[]): Promise<void> {
  // The other mode opens a second page for each run, which only frames need.
  const axe = new AxeBuilder({ page })
    .setLegacyMode(page.frames().length === 1)
    .options({ resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export { expect };

function skipDrawing(): void {
  const calls = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced', 'clear'];
  Object.assign(WebGL2RenderingContext.prototype, Object.fromEntries(calls.map((name) => [name, () => {}])));
}
