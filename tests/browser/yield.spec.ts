import type { Locator, Page } from '@playwright/test';
import type { SectionDocument } from '../../src/document/schema';
import { packLink } from '../../src/formats/link';
import { DrawingDriver } from './support/drawing';
import { expect, test } from './support/fixtures';
import { result, resultRow } from './support/results';

const [E, NU, FY] = [200_000, 0.25, 300];
const [B, H] = [60, 100];
const SQUASH = FY * B * H;
const PLASTIC_MOMENT = (FY * B * H * H) / 4;

async function open(page: Page, analysis: string, parts: Partial<SectionDocument> = {}): Promise<void> {
  const document: SectionDocument = {
    version: 1,
    units: { length: 'mm', force: 'N' },
    materials: { steel: { E, nu: NU, yield: FY } },
    regions: [
      {
        material: 'steel',
        outline: [
          [0, 0],
          [B, 0],
          [B, H],
          [0, H],
        ],
      },
    ],
    mesh: { accuracy: 'draft' },
    ...parts,
  };
  await page.goto(`./#section=${await packLink({ document, view: { tab: 'yield', settings: { yield: analysis } } })}`);
}

async function type(page: Page, name: string, text: string): Promise<void> {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

async function press(curve: Locator, ...keys: string[]): Promise<void> {
  for (const key of keys) await curve.press(key);
}

/** Waits for a result to come within half a percent. */
async function expectResult(page: Page, id: string, expected: number): Promise<void> {
  await expect.poll(async () => (await result(page, id)) / expected).toBeCloseTo(1, 2);
}

test('a round bar yields from the outside in, and keeps a twist', async ({ page }) => {
  const [radius, G, shearYield] = [50, E / (2 * (1 + NU)), FY / Math.sqrt(3)];
  await open(page, 'torsion', { regions: [{ material: 'steel', shape: { kind: 'circle', dimensions: { d: 100 } } }] });
  const plastic = (2 * Math.PI * shearYield * radius ** 3) / 3;
  await expectResult(page, 'plasticTorque', plastic);
  await expect(resultRow(page, 'reserve')).toContainText('1.33');
  await expect(page.getByText('Sand at 45°, up to')).toBeVisible();
  const [torque, twist] = [await result(page, 'T'), await result(page, 'twistRate')];

  const curve = page.getByRole('slider', { name: 'Torque against rate of twist' });
  await press(curve, 'Home', ...Array<string>(5).fill('ArrowRight'));
  const core = shearYield / (G * radius * (await result(page, 'twistRate')));
  expect(core).toBeLessThan(0.7);
  await expectResult(page, 'T', plastic * (1 - core ** 3 / 4));
  expect((await result(page, 'yielded')) / 100).toBeCloseTo(1 - core ** 2, 1);

  await curve.press('End');
  await expectResult(page, 'twistRate', twist - torque / ((G * Math.PI * radius ** 4) / 2));
  await expect(page.getByRole('img', { name: /^Legend.*Residual/ })).toBeVisible();
});

test('a long job can be cancelled, and keeps its points', async ({ page }) => {
  await open(page, 'torsion', { mesh: { size: 1.2 } });
  await expect(resultRow(page, 'T')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('[data-job="cancelled"]')).toContainText('incomplete');
  await expect(page.getByRole('slider', { name: 'Torque against rate of twist' })).toBeVisible();
});

test('a rectangle bends under an axial force, once its refusals are mended', async ({ page }) => {
  await open(page, 'bending', { materials: { steel: { E, nu: NU } } });
  await expect(page.getByRole('alert')).toContainText('needs a yield stress');
  await type(page, 'Yield stress of steel', String(FY));
  await expectResult(page, 'reserve', 1.5);

  await type(page, 'Axial force', String(-SQUASH / 2000));
  await expectResult(page, 'plasticMoment', 0.75 * PLASTIC_MOMENT);
  await expectResult(page, 'elasticMoment', PLASTIC_MOMENT / 3);
  const core = (2 * FY) / (E * H * (await result(page, 'curvatureX')));
  await expectResult(page, 'Mx', PLASTIC_MOMENT * (0.75 - core ** 2 / 3));

  await type(page, 'Axial force', String(-SQUASH / 500));
  await expect(page.getByRole('alert')).toContainText('more than the section can carry');
  await expect(page.locator('[data-results]')).toHaveAttribute('data-results', 'stale');
  await page.getByRole('button', { name: 'Take the force off' }).click();
  await expectResult(page, 'plasticMoment', PLASTIC_MOMENT);

  // Without tension, half the squash load stands on half the depth, at a lever of a quarter.
  await type(page, 'Axial force', String(-SQUASH / 2000));
  await page.getByRole('button', { name: 'steel', exact: true }).click();
  await page.getByRole('combobox', { name: 'Law' }).selectOption('No tension');
  await page.getByRole('radio', { name: 'Twist', exact: true }).click();
  await page.getByRole('button', { name: 'Bend it without twist' }).click();
  await expectResult(page, 'plasticMoment', (SQUASH / 2) * (H / 4));
});

test("load cases lie inside or outside a rectangle's parabola", async ({ page }) => {
  // m/u + (n/u)² = 1.
  const utilisation = (n: number, m: number): number => (m + Math.hypot(m, 2 * n)) / 2;
  const loads = [
    { name: '<b>Dead</b>', N: -0.4 * SQUASH, Mx: 0.3 * PLASTIC_MOMENT },
    { name: 'Eccentric', N: 0.5 * SQUASH, at: [B / 2, H] as [number, number] },
  ];
  await open(page, 'interaction', { loads });
  await expectResult(page, 'squashCompression', -SQUASH);
  await expectResult(page, 'utilisation0', utilisation(0.4, 0.3));
  await expectResult(page, 'utilisation1', utilisation(0.5, 1));
  await expect(resultRow(page, 'utilisation0')).toContainText('<b>Dead</b> inside');
  await expect(resultRow(page, 'utilisation1')).toContainText('outside 1.21');

  await type(page, 'N', '0');
  await expectResult(page, 'utilisation0', 0.3);
  const curve = page.getByRole('slider', { name: 'Axial force against the moment about x' });
  await expect(curve).toHaveAttribute('aria-valuetext', /45\.0\skNm with 0\skN/);
});

test('a beam fixed at both ends collapses at 8Mp/L, and its job follows edits', async ({ page }) => {
  const [length, force] = [6000, 10_000];
  const beam: SectionDocument['beam'] = {
    length,
    supports: [0, length].map((z) => ({ kind: 'clamped', z })),
    loads: [{ kind: 'section', z: length / 2, force: [0, -force, 0] }],
  };
  await open(page, 'pushover', { beam });
  const collapse = (8 * PLASTIC_MOMENT) / length / force;
  expect(Math.abs((await result(page, 'collapseFactor')) / collapse - 1)).toBeLessThan(0.015);
  expect(await result(page, 'yielded')).toBeGreaterThan(85);
  await page.getByRole('slider', { name: 'The area yielded along the beam' }).press('Home');
  expect(Math.abs((await result(page, 'Mx')) / PLASTIC_MOMENT)).toBeCloseTo(1, 1);

  const drawing = new DrawingDriver(page);
  await drawing.click([B / 2, H / 4]);
  await drawing.hover([B, H]);
  await page.mouse.down();
  await drawing.hover([B, H + 10]);
  await expect(page.locator('[data-job]')).toHaveAttribute('data-job', 'waiting');
  await expect(page.locator('[data-results]')).toHaveAttribute('data-results', 'stale');
  await page.mouse.up();
  await expect(page.locator('[data-job]')).toHaveAttribute('data-job', 'done');
  expect(await result(page, 'collapseFactor')).toBeGreaterThan(1.05 * collapse);
});

test('with buckling a slender column carries less than its critical load, and more when it is straighter', async ({
  page,
}) => {
  const [length, force] = [4000, 100_000];
  const beam: SectionDocument['beam'] = {
    length,
    supports: [0, length].map((z) => ({ kind: 'diaphragm', z })),
    loads: [{ kind: 'section', z: length, force: [0, 0, -force] }],
  };
  await open(page, 'pushover', { beam });
  await page.getByRole('radio', { name: 'With buckling' }).click();
  const finished = async () => {
    await expect(page.locator('[data-job]')).toHaveAttribute('data-job', 'running');
    await expect(page.locator('[data-job]')).toHaveAttribute('data-job', 'done', { timeout: 40_000 });
    return result(page, 'collapseFactor');
  };
  const bowed = await finished();
  const euler = (Math.PI ** 2 * E * H * B ** 3) / 12 / length ** 2 / force;
  expect((await result(page, 'criticalFactor')) / euler).toBeCloseTo(1, 1);
  await type(page, 'Imperfection 1: amplitude', '4');
  const straighter = await finished();
  expect([bowed < straighter, straighter < euler]).toEqual([true, true]);
});
