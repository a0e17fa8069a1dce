import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { analyseSection, writeExport, writeReport } from '../../src/api';
import { answerOf, newContext, resultOf } from '../../src/document/analyses/analysis';
import { solution } from '../../src/document/analyses/solution';
import { stress } from '../../src/document/analyses/stressView';
import type { SectionDocument } from '../../src/document/schema';
import { chartSvg } from '../../src/formats/report/chartSvg';
import { CHAPTER_NAMES, SHOWN } from '../../src/formats/results/registry';
import { E, forks, IPE_300, relative, solid } from '../support/beams';
import { venant } from '../support/cli';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';

/** 20 wide and 60 deep, between forks, under an even load and a thrust. */
const [L, q, P] = [2000, 1, 1000];
const [A, I, W] = [1200, 360_000, 12_000];
const bar = steelDocument({
  ...solid(rectangle(0, 0, 20, 60)),
  mesh: { size: 10 },
  loads: [
    { Vy: 8000, Mx: 1.2e6 },
    { name: 'Pull {J}', N: 2400 },
  ],
  optimise: { maximise: 'section.J', variables: [{ path: 'regions.0.width', max: 30 }] },
  lines: [{ from: [-1, 30], to: [21, 30] }],
  beam: {
    length: L,
    supports: forks(0, L),
    loads: [
      { kind: 'line', at: 'centroid', force: [0, -q, 0] },
      { kind: 'section', z: L, force: [0, 0, -P] },
    ],
  },
});

/** The value of the first row that starts with these cells. */
function valueIn(csv: string, start: string): number {
  const row = csv.split('\r\n').find((own) => own.startsWith(`${start},`));
  return Number(row?.slice(start.length + 1).split(',')[0]);
}

describe('the CSV agrees with the screen', () => {
  test('in Eurocode labels, Wel,y is about the strong axis', () => {
    const csv = writeExport(bar, 'csv', { labels: 'eurocode', units: 'usual' });
    expect(csv).toContain('Elastic modulus,"Wel,y",12,cm³');
    expect(csv).toContain('Elastic modulus,"Wel,z",4,cm³');
  });

  test('it has the actions and the shear flows, under the names that the cases have there', () => {
    const csv = writeExport(bar, 'csv');
    expect(csv).toContain('Case 1,Moment,Mx,1200000,N·mm');
    expect(csv).toContain('Pull {J},Axial force,N,2400,N');
    expect(Math.abs(valueIn(csv, 'Case 1,L1,Shear flow'))).toBeCloseTo((1.5 * 8000) / 60, 3);
    expect(csv).not.toContain('Load 1');
  });

  test('it holds the other analyses on request', () => {
    const csv = writeExport(bar, 'csv', { analyses: ['beam', 'plastic'] });
    expect(valueIn(csv, 'Beam: Reactions,Total,Fy')).toBeCloseTo(q * L, 3);
    expect(relative(valueIn(csv, 'Beam: Resultants,z = 1000 mm,Mx'), (-q * L ** 2) / 8)).toBeLessThan(1e-3);
    expect(valueIn(csv, '"Plastic capacities: Fully plastic, each acting alone",Positive,Mx')).toBeCloseTo(
      1.5 * 355 * W,
      -1,
    );
  });
});

describe('the command line', () => {
  test('prints mass in kg/m, and labels as asked', () => {
    const { stdout } = venant('section', bar, '--labels', 'aisc');
    expect(stdout).toMatch(/Mass +w +9\.42 +kg\/m/);
    expect(stdout).toMatch(/Elastic modulus +Sx +12000 +mm³/);
  });

  test('leads with a beam’s peaks, and lists few stations', () => {
    const lines = venant('beam', bar).stdout.trim().split('\n');
    const [deflection, normal] = [1, 3].map((i) => Number(/ (-?[\d.]+) +(mm|N\/mm²) +at 1000\smm/.exec(lines[i])?.[1]));
    expect(relative(deflection, (5 * q * L ** 4) / (384 * E * I))).toBeLessThan(0.01);
    expect(relative(normal, -(q * L ** 2) / 8 / W - P / A)).toBeLessThan(0.01);
    expect(lines.length).toBeLessThan(65);
  });

  test('refuses an analysis that there is not', () => {
    expect(venant('convert', bar, 'out.csv', '--analyses', 'beam,wind')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"wind".*beam, envelope, signature/),
    });
  });
});

describe('the report', () => {
  const textOf = (html: string) =>
    html
      .replace(/<(style|svg)[^]*?<\/\1>/g, '')
      .replace(/<\/t[hd]>/g, '|')
      .replace(/<[^>]*>/g, '');
  const after = (text: string, name: string) => Number(new RegExp(`${name}([\\d.]+)`).exec(text)?.[1]);

  test('has a chapter for every analysis, with its charts', () => {
    const { html } = writeReport({ ...bar, history: [{ N: 1000 }] }, { analyses: CHAPTER_NAMES, accuracy: 'draft' });
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object|<script|not worked out/);
    const text = textOf(html);
    expect(text).toContain('S2 Fork or diaphragm|2.000|');
    expect(text).toContain('1 Line load|0|2.000|The centroid|Fy = −1.000\u00a0kN/m|');
    // Closed forms for a bar: Euler and Bernoulli about the weak axis, the sand heap, and the plastic modulus.
    const weak = Math.sqrt((E * 40_000) / (7.85e-9 * A));
    expect(relative(after(text, 'Lowest frequency '), (Math.PI / 2 / L ** 2) * weak)).toBeLessThan(0.01);
    expect(relative(after(text, 'Plastic torque '), (355 / Math.sqrt(3)) * 200 * (60 - 20 / 3) * 1e-6)).toBeLessThan(
      0.01,
    );
    expect(after(text, 'Plastic moment ')).toBeCloseTo(1.5 * 355 * W * 1e-6, 3);
    expect(text).toMatch(/Critical load factors.*1\|Flexural along x\|/s);
    const charts = html
      .match(/<svg xmlns[^]*?<\/svg>/g)!
      .map((svg) => parseXml(svg).root!.attributes['aria-label'])
      .join('|');
    for (const name of [
      'from the side',
      'Bending moment along',
      'Signature',
      'mode moves',
      'Load-deflection',
      'Axial force against',
      'Torque against',
      'Moment against',
      'Load factor against',
    ])
      expect(charts).toContain(name);
  });

  test('is titled by its size, and says why an analysis is missing', () => {
    const regions = [{ ...IPE_300.regions[0], shape: { ...IPE_300.regions[0].shape, size: 'IPE 300' } }];
    const { html, warnings } = writeReport(steelDocument({ name: undefined, regions }), {
      analyses: ['buckling'],
      accuracy: 'draft',
    });
    expect(html).toContain('<h1>IPE 300</h1>');
    expect(textOf(html)).toMatch(/Buckling\s+It was not worked out. The document has no/);
    expect(warnings.map(({ code }) => code)).toContain('not-analysed');
  });

  test.each([
    [() => writeReport(bar, { link: 'javascript:alert(1)' }), /has to start with http/],
    [() => writeReport(bar, { analyses: ['stress'] }), /beam, envelope, signature/],
    [() => writeExport(bar, 'constructor'), /csv/],
    [() => writeExport(bar, 'dxf', { analyses: ['beam'] }), /Only the CSV/],
  ])('and the exports refuse bad options %#', (call, message) => {
    expect(call).toThrow(message);
  });
});

test('a chart saves as an SVG in which a name stays text, and a point lies where its axes say', () => {
  const range = { low: 0, high: 10 };
  const chart = {
    description: '"<a>',
    x: { title: '{Mx}', range },
    y: { title: 'y', range },
    series: [
      {
        name: 'Line',
        points: [
          [0, 0],
          [10, 10],
          [0, NaN],
          [5, 5],
          [10, 5],
        ],
        colour: 1,
      },
    ],
    notes: [{ text: '</svg><script>', at: [5, 5], anchor: 'start' }],
  };
  const { text } = chartSvg(chart, 'eurocode', 442, 272);
  expect(JSON.stringify(parseXml(text))).not.toContain('"name":"script"');
  expect(text).toMatch(/>M<tspan[^>]*>y</);
  // The plot is 400 by 200, from (34, 6).
  expect(text).toContain('d="M34 206 434 6M234 106 434 106"');
});

describe('the Stress tab’s job', () => {
  const solved = answerOf(solution, { doc: bar });
  const request = { doc: bar, solution: solved, measure: 'zz', choice: 0, sample: { force: 1e3, moment: 1e6 } };

  test('gives the numbers of `venant section`', () => {
    const { name, ...published } = analyseSection(bar).loads[0];
    expect(JSON.parse(JSON.stringify(answerOf(stress, request).results))).toEqual(published);
  });

  test('answers before it has been through many cases, and then envelops and ranks them', () => {
    const loads = Array.from({ length: 20 }, (_, i) => ({ N: -A * (i === 13 ? 71 : i) }));
    const asked = { ...request, doc: { ...bar, loads }, choice: 'least' };
    const states = [...stress.passes(asked, newContext())];
    expect(stress.answer(states[0], asked).field).toBeUndefined();
    const { field, ranking, index } = stress.answer(states.at(-1), asked);
    expect([index, ranking.governing.load]).toEqual([13, 13]);
    expect([field.peak.value, ranking.governing.value]).toEqual([expect.closeTo(-71, 9), expect.closeTo(0.2, 9)]);
    expect([...stress.passes(asked, newContext())]).toHaveLength(1);
  });
});

describe('the published result has the warnings of the screen and the tables', () => {
  const steel = Object.keys(bar.materials)[0];
  const of = (material: object) => ({ ...bar, materials: { [steel]: { ...bar.materials[steel], ...material } } });
  const warningsOf = (name: keyof typeof SHOWN, doc: SectionDocument) => {
    const context = newContext();
    return [resultOf, answerOf].map((run) => run(SHOWN[name], { doc }, context).warnings);
  };

  test.each(['section', 'signature', 'buckling', 'plastic', 'check'] as const)('%s', (name) => {
    const [published, shown] = warningsOf(name, of({ yield: 30 }));
    expect(published).toEqual(shown);
  });

  // qL²/8W is 41.7 MPa.
  test.each([
    ['yields', { yield: 30 }],
    ['uncracked', { yield: 100, noTension: true }],
  ])('of a beam: %s', (code, material) => {
    const [published, shown] = warningsOf('beam', of(material));
    expect(published?.map((own) => own.code)).toContain(code);
    expect(published).toEqual(shown);
  });
});
