import type { Page } from '@playwright/test';
import { LESSONS } from '../../src/app/learn/lessons';
import { DrawingDriver } from './support/drawing';
import { choose, expectOpen, expectSections, openDocument, rename } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';
import { solved } from './support/results';

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const figure = (page: Page, name: string) => page.locator(`.lesson-readouts [data-figure="${name}"]`);

test('every lesson is walked from its prediction to its explanation', async ({ page }) => {
  test.slow();
  await page.goto('./');
  await press(page, 'Learn');
  await press(page, LESSONS[0].title);
  for (const [i, { title, control, choices, readouts, explanation }] of LESSONS.entries()) {
    const lesson = page.getByRole('article', { name: title });
    const slider = lesson.getByRole('slider', { name: control.name });
    const shown = figure(page, readouts[0]);
    await expect(lesson.getByRole('heading', { name: title })).toBeFocused();
    await expect(slider).toBeDisabled();
    await expect(shown).toHaveAttribute('data-value');
    const before = await shown.getAttribute('data-value');

    await lesson
      .getByRole('radio')
      .nth(i % 3)
      .check();
    await slider.fill(String(control.values.indexOf(control.goal)));
    await press(page, 'Explain it');
    await expect(lesson).toContainText(choices[i % 3].right ? 'You were right.' : 'Not quite.');
    await expect(lesson).not.toContainText('…');
    await expect(shown).not.toHaveAttribute('data-value', before!);
    await expect(lesson.locator('.lesson-equation math')).toHaveCount(
      explanation.filter((part) => typeof part !== 'string').length,
    );
    await expect(page.getByRole('img', { name: /^Legend/ }).first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
    if (i === 0) await expectAccessible(page);
    await press(page, i + 1 < LESSONS.length ? 'Next lesson' : 'Back to my work');
  }
  await expect(page).toHaveTitle('Channel · Venant');
  await press(page, 'Learn');
  await expect(page.getByRole('img', { name: 'Done' })).toHaveCount(LESSONS.length);
  await expectAccessible(page);
});

test('leaving a lesson returns the user’s work, view and history, even after a reload', async ({ page, drawing }) => {
  await rename(page, 'Mine');
  await drawing.drag([90, 200], [120, 200]);
  await page.getByRole('button', { name: 'Stress', exact: true }).click();
  const own = await openDocument(page);

  await press(page, 'Learn');
  await press(page, 'Slit a tube');
  await page.getByRole('radio', { name: 'About half' }).check();
  await press(page, 'Show me');
  await press(page, 'Leave');
  expect(await openDocument(page)).toEqual(own);
  await expect(page.getByRole('button', { name: 'Stress', exact: true })).toHaveAttribute('aria-current', 'true');
  await press(page, 'Undo');
  expect(await openDocument(page)).not.toEqual(own);
  await press(page, 'Redo');

  await page.evaluate(() => (location.hash = 'lesson=mesh'));
  await expect(page.getByRole('heading', { name: 'Does the mesh matter?' })).toBeVisible();
  await page.reload();
  await press(page, 'Leave');
  await expectOpen(page, 'Mine');
  expect([await openDocument(page), new URL(page.url()).hash]).toEqual([own, '']);
  await expectSections(page, ['Mine']);
});

test('an edited model loses the lesson’s numbers, and can be put back or kept', async ({ page }) => {
  await page.goto('./#lesson=mesh');
  const drawing = new DrawingDriver(page);
  await expect(figure(page, 'upper')).toHaveAttribute('data-value');
  for (const action of ['Put it back', 'Keep this model']) {
    await drawing.drag([0, 0], [10, 10]);
    await expect(page.getByText('You have changed the model')).toBeVisible();
    await expect(figure(page, 'upper')).not.toHaveAttribute('data-value');
    await press(page, action);
    await expect(page.getByText('You have changed the model')).toBeHidden();
  }
  await solved(page);
  await expectOpen(page, 'Does the mesh matter?');

  await page.evaluate(() => (location.hash = 'lesson=<b>none'));
  await expect(page.getByText('There is no lesson named “<b>none”')).toBeVisible();
  await page.evaluate(() => (location.hash = 'lesson=circles'));
  await expect(page.getByRole('article')).toBeVisible();
  await choose(page, 'My sections');
  await expect(page).toHaveTitle('Does the mesh matter? · Venant');
});
