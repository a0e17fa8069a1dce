import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { modelOf, type Lesson } from '../../src/app/learn/lesson';
import { LESSONS } from '../../src/app/learn/lessons';
import { piecesOf } from '../../src/app/learn/markup';
import { measurements } from '../../src/app/learn/measurements';
import { checkDocument } from '../../src/document/parse/parse';

function textsOf({ setting, question, choices, control, figures, explanation }: Lesson): string[] {
  return [
    setting,
    question,
    control.task,
    ...choices.flatMap(({ text, reply }) => [text, reply]),
    ...Object.values(figures).map(({ name }) => name),
    ...explanation.map((part) => (typeof part === 'string' ? part : `$${part.formula}$`)),
  ];
}

test('links to lessons keep working', () => {
  const released = 'circles slit-tube sand-heap shear-centre bimoment shear-lag distortion thin-wall mesh buckling';
  expect(LESSONS.map(({ id }) => id)).toEqual(expect.arrayContaining(released.split(' ')));
});

describe.each(LESSONS)('the lesson $id', (lesson) => {
  const { control, choices, claims, figures } = lesson;

  test('is well formed, and its formulas are set in the fonts that are shipped', () => {
    expect(control.values).toEqual([...new Set(control.values)].sort((a, b) => a - b));
    expect(control.values).toEqual(expect.arrayContaining([control.start, control.goal]));
    expect(new Set(lesson.chart.lines.map((name) => figures[name].quantity)).size).toBe(1);
    for (const value of control.values) expect(checkDocument(modelOf(lesson, value))).toEqual(modelOf(lesson, value));
    for (const piece of textsOf(lesson).flatMap(piecesOf)) {
      if (typeof piece === 'string') expect(piece).not.toMatch(/[$\\]/);
      else if ('figure' in piece) expect(figures).toHaveProperty(piece.figure);
      else expect(katex.renderToString(piece.tex, { strict: 'error' })).not.toMatch(/amsrm|math(bf|cal|bb|it|sf|tt)\b/);
    }
  });

  test('has one right answer, which is among its claims, and claims only what it says', () => {
    const right = choices.filter((choice) => choice.right);
    expect(right).toHaveLength(1);
    expect(claims.map(({ quote }) => quote)).toContain(right[0].text);
    for (const { quote } of claims) expect(textsOf(lesson).join('\n')).toContain(quote);
  });

  test('solves at every value of its control, and its claims hold', () => {
    const found = new Map([...measurements(lesson.id)].map((item) => [item.value, item.figures]));
    expect(found.size).toBe(control.values.length);
    for (const own of found.values()) for (const name in figures) expect(Number.isFinite(own[name]), name).toBe(true);
    for (const { quote, value, within } of claims) {
      const measured = value((at) => found.get(at)!);
      expect.soft(measured, quote).toBeGreaterThanOrEqual(within[0]);
      expect.soft(measured, quote).toBeLessThanOrEqual(within[1]);
    }
  });
});
