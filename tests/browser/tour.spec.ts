import type { Locator, Page } from '@playwright/test';
import { plainBeam } from '../support/concrete';
import { expect, expectAccessible, test } from './support/fixtures';
import { openSection } from './support/links';
import { coloursAt } from './support/pixels';
import { result, resultRow, solved } from './support/results';

/** Each tab, and how many analyses it offers a choice of. */
const TABS = { Section: 0, Stress: 0, Modes: 0, Beam: 0, Stability: 4, Nonlinear: 3, Design: 0 };
const DESKTOP = { width: 1366, height: 768 };
const PHONE = { width: 360, height: 740 };

/** 20 by 60: quick in every analysis. */
const BAR = {
  regions: [
    {
      material: 'steel',
      outline: [
        [0, 0],
        [20, 0],
        [20, 60],
        [0, 60],
      ] as [number, number][],
    },
  ],
  mesh: { accuracy: 'draft' as const },
};

async function openTab(page: Page, name: string): Promise<void> {
  const tab = page.getByRole('navigation', { name: 'Analyses' }).getByRole('button', { name });
  await tab.click();
  await expect(tab).toHaveAttribute('aria-current', 'true');
}

/** Nothing is wider than its place, and no part of the screen has failed. */
async function expectInPlace(page: Page): Promise<void> {
  const overflowing = (): string[] => [
    ...[...document.querySelectorAll('html, header, nav, main, footer, .panel')]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
      .map(({ tagName, className }) => `${tagName} ${className}`),
    ...(document.documentElement.scrollHeight > innerHeight ? ['the page’s height'] : []),
  ];
  await expect.poll(() => page.evaluate(overflowing), { timeout: 5000 }).toEqual([]);
  await expect(page.locator('.failure')).toHaveCount(0);
}

/** With every group open: light and dark on a desktop, then both views and both panels on a phone. */
async function inspect(page: Page, isDesign = false, explains?: Locator): Promise<void> {
  await solved(page);
  await page
    .locator('.group-head h2 > [aria-expanded=false]')
    .evaluateAll((folded: HTMLElement[]) => folded.forEach((one) => one.click()));
  await (explains ?? page.locator('[data-result]').first()).click();
  await expect(
    isDesign && !explains ? page.getByRole('list', { name: 'Working' }) : page.locator('.explanation-formula'),
  ).not.toBeEmpty();
  await expectInPlace(page);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page, ['color-contrast']);

  if (explains) await page.keyboard.press('Escape');
  await page.setViewportSize(PHONE);
  for (const [view, panel, colorScheme] of [
    ['Drawing', 'Inputs', 'dark'],
    [isDesign ? 'Drawing' : '3D', 'Results', 'light'],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    for (const name of [view, panel]) await page.getByRole('contentinfo').getByRole('button', { name }).click();
    await expect(page.getByRole('region', { name: panel, exact: true })).toBeInViewport();
    await expectInPlace(page);
    await expectAccessible(page);
  }
  await page.setViewportSize(DESKTOP);
  await expect(page.getByRole('region', { name: 'Inputs', exact: true })).toBeVisible();
}

for (const [tab, analyses] of Object.entries(TABS)) {
  test(`${tab} explains its results, fits, and passes axe, light and dark, on a desktop and a phone`, async ({
    page,
  }) => {
    test.slow(analyses > 0);
    await openSection(page, BAR);
    await expect(page.getByRole('navigation', { name: 'Analyses' }).getByRole('button')).toHaveText(Object.keys(TABS));
    await openTab(page, tab);
    if (analyses === 0) return inspect(page, tab === 'Design');
    const choices = page.getByRole('group', { name: 'Analysis', exact: true }).getByRole('button');
    await expect(choices).toHaveCount(analyses);
    for (const choice of await choices.all()) {
      await choice.click();
      await expect(choice).toHaveAttribute('aria-pressed', 'true');
      await inspect(page);
    }
  });
}

test('the design of concrete explains its results, fits, and passes axe', async ({ page }) => {
  const doc = plainBeam({ loads: [{ Mx: -1e8, Vy: 5e4 }], design: { stirrups: { diameter: 10, spacing: 200 } } });
  await openSection(page, { ...doc, reference: 'concrete' });
  await openTab(page, 'Design');
  await page.locator('summary', { hasText: 'Shear in the struts' }).click();
  await inspect(page, true);
});

test('the optimiser fits and passes axe, light and dark, on a desktop and a phone', async ({ page }) => {
  const optimise = {
    maximise: 'section.J',
    variables: [{ path: 'regions.0.width', max: 30 }],
    require: [{ result: 'section.Iyy', max: 8e4 }],
  };
  await openSection(page, { ...BAR, optimise }, { design: 'optimise' });
  await openTab(page, 'Design');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await inspect(page, true, page.getByRole('button', { name: 'Explain the optimum' }));
});

test('on a tablet, upright or on its side, and on a phone on its side, the drawing and the results show together', async ({
  page,
}) => {
  const drawing = await openSection(page, BAR);
  for (const [width, height] of [
    [768, 1024],
    [1024, 768],
    [740, 360],
  ]) {
    await page.setViewportSize({ width, height });
    await expectInPlace(page);
    await expect(resultRow(page, 'J')).toBeInViewport({ ratio: 1 });
    await expect(drawing.surface).toBeInViewport({ ratio: 0.99 });
    await expect.poll(async () => (await drawing.surface.boundingBox())!.width).toBeGreaterThan(300);
  }
});

test('without WebGL the drawing works, and every tab gives its numbers', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Reflect.set(
      HTMLCanvasElement.prototype,
      'getContext',
      function (this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
      },
    );
  });
  const drawing = await openSection(page, BAR);
  const [part, paper] = await coloursAt(page, [await drawing.pixel([5, 45]), await drawing.pixel([-5, 45])]);
  expect(paper[0] - part[0]).toBeGreaterThan(15);
  await drawing.drag([20, 60], [30, 60]);
  expect(await result(page, 'area')).toBeCloseTo(25 * 60, 6);
  await expectAccessible(page);
  for (const tab of Object.keys(TABS)) {
    await openTab(page, tab);
    await solved(page);
    // Design has no 3D view to miss.
    await expect(page.getByText('need WebGL 2')).toBeVisible({ visible: tab !== 'Design' });
    const numbers = tab === 'Design' ? '[data-result][data-value]' : '[data-result][data-value] .reading-value';
    await expect(page.locator(numbers).first()).toHaveText(/[1-9]/);
    await expectInPlace(page);
  }
});

test('by keyboard alone: draw a shape, change it, and read what a result means', async ({ page }) => {
  const { keyboard } = page;
  const drawing = await openSection(page, BAR);
  const tabTo = async (selector: string, key = 'Tab'): Promise<void> => {
    for (let i = 0; i < 80 && !(await page.evaluate((own) => document.activeElement?.matches(own), selector)); i++)
      await keyboard.press(key);
    await expect(page.locator(selector)).toBeFocused();
  };
  for (const key of ['ControlOrMeta+a', 'Delete', 'r']) await keyboard.press(key);
  await drawing.type('0,0', '@40,100');
  expect(await result(page, 'area')).toBeCloseTo(4000, 6);

  await keyboard.press('v');
  await tabTo('[href="#results"]');
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  await expect(resultRow(page, 'area')).toBeFocused();

  await tabTo('[aria-label=Width]');
  await drawing.type('60');
  await tabTo('[data-result=Ixx]');
  expect(await result(page, 'Ixx')).toBeCloseTo((60 * 100 ** 3) / 12, 3);
  await keyboard.press('Enter');
  await expect(page.locator('.explanation-formula')).toContainText('Ixx = ∫ y² dA');

  await tabTo('[aria-label="Explain the field"]', 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'About the field' })).toContainText('∇²ω = 0');
  await expectAccessible(page);
  await keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Explain the field' })).toBeFocused();

  // The second time its script is there, and the dialog opens while the menu still has the focus.
  await tabTo('.name-menu', 'Shift+Tab');
  for (let i = 0; i < 2; i++) {
    await keyboard.press('Enter');
    await expect(page.getByRole('menuitem', { name: 'Rename…' })).toBeFocused();
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
    await keyboard.press('Escape');
    await expect(page.locator('.name-menu')).toBeFocused();
  }
});
