import { describe, expect, test } from 'vitest';
import * as api from '../../src/api';
import { CANTILEVER, solid } from '../support/beams';
import { venant } from '../support/cli';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';

const { analyseBeam, analyseSection, analyseSignature, DrawingQuestion, InputError, parseDocument, readDrawing } = api;

const bar = steelDocument({
  ...solid(rectangle(0, 0, 20, 10)),
  loads: [{ N: -1000 }],
  optimise: { maximise: 'section.J', variables: [{ path: 'regions.0.width', max: 30 }] },
  history: [{ N: -1000 }],
  beam: { length: 400, supports: CANTILEVER, loads: [{ kind: 'section', z: 400, force: [0, -10, -100] }] },
});

function failure(call: () => unknown) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return { ...error, message: error.message };
  }
  throw new Error('The call was not refused.');
}

test.each([
  ['section', api.analyseSection],
  ['beam', api.analyseBeam],
  ['envelope', api.analyseEnvelope],
  ['buckling', api.analyseBuckling],
  ['signature', api.analyseSignature],
  ['vibration', api.analyseVibration],
  ['large-deflection', api.analyseLargeDeflection],
  ['plastic', api.analysePlastic],
  ['pushover', api.analysePushover],
  ['response', api.analyseResponse],
  ['check', api.analyseCheck],
  ['optimise', api.optimise],
])('gives just what `venant %s --json` prints', (command, analyse) => {
  const { stdout } = venant(command, bar, '--json', '--accuracy', 'draft');
  expect(analyse(bar, { accuracy: 'draft' })).toStrictEqual(JSON.parse(stdout));
});

test('leaves the document alone, and shares nothing with it', () => {
  const doc = structuredClone(bar);
  analyseBeam(doc, { theory: 'timoshenko', element: 'q9' }).units.length = 'm';
  parseDocument(doc).materials.steel.E = 1;
  expect(doc).toStrictEqual(bar);
});

test("options overrule the document's settings", () => {
  const set = { ...bar, mesh: { element: 't3', size: 10 }, beam: { ...bar.beam, theory: 'warping', order: 30 } };
  const coarse = analyseSection(set);
  const refined = analyseSection(set, { accuracy: 'draft' });
  expect([coarse.mesh.element, refined.mesh.element]).toEqual(['t3', 't3']);
  expect(coarse.section.errors!.J).toBeGreaterThan(0.01);
  expect(refined.section.errors!.J).toBeLessThan(0.01);
  // An order of 30 would be refused for this theory.
  expect(analyseBeam(set, { theory: 'taylor', element: 't6' }).beam.theory).toBe('taylor');
  expect(analyseSignature(bar, { actions: { Mx: 5 }, size: 10 }).signature.actions).toEqual({ N: 0, Mx: 5, My: 0 });
});

describe('refuses', () => {
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;

  test.each([
    [undefined, 'bad-document', undefined, /JSON object/],
    [{ ...bar, version: 2 }, 'newer-version', 'version', /Update Venant/],
    [{ ...bar, probes: [[0, NaN]] }, 'bad-document', 'probes[0][1]', /NaN/],
    [{ ...bar, probes: [[0, 1n]] }, 'bad-document', 'probes[0][1]', /1n/],
    [{ ...bar, name: cyclic }, 'bad-document', 'name', /an object, but has to be text/],
    [{ ...bar, name: () => 'Bar' }, 'bad-document', 'name', /a function/],
    [{ ...bar, materials: {} }, 'unknown-material', 'regions[0].material', /"steel"/],
  ])('the document %#', (doc, code, path, message) => {
    const found = failure(() => analyseSection(doc));
    expect([found.code, found.place.path, found.message]).toEqual([code, path, expect.stringMatching(message)]);
  });

  test.each([
    [() => analyseSection(bar, { element: 't7' }), 'options.element', /t3, t6, q4, q9/],
    [() => analyseSection(bar, { acuracy: 'fine' }), 'options', /"acuracy"/],
    [() => analyseSection(bar, 'fine'), 'options', /an object/],
    [() => analyseSection(bar, { size: 0 }), 'options.size', /more than 0/],
    [() => analyseBeam(bar, { theory: 'taylor', order: 2.5 }), 'options.order', /whole number/],
    [() => analyseSignature(bar, { actions: { N: Infinity } }), 'options.actions.N', /Infinity/],
    [() => readDrawing('0 0', 'a.txt', { unit: 'yd' }), 'options.unit', /mm, cm/],
    [() => readDrawing('0 0', 'a.txt', { columns: [1, 1] }), 'options.columns', /twice/],
  ])('the options %#', (call, path, message) => {
    expect(failure(call)).toMatchObject({
      code: 'bad-option',
      place: { path },
      message: expect.stringMatching(message),
    });
  });

  test('what is no file', () => {
    expect(failure(() => readDrawing(7, 'a.dxf')).code).toBe('bad-argument');
    expect(failure(() => readDrawing('0 0', { unit: 'm' })).code).toBe('bad-argument');
    expect(failure(() => parseDocument('{\n"version": }'))).toMatchObject({ code: 'bad-json' });
  });
});

test('reads a drawing from text or from bytes', () => {
  const text = '0,0\n3,0\n0,4\n';
  const bytes = new TextEncoder().encode(text);
  // A small Buffer is a window on a larger pool.
  for (const content of [text, bytes, bytes.buffer, Buffer.from(text)]) {
    const { document, warnings } = readDrawing(content, 'folder/wedge.csv', { unit: 'in' });
    expect([document.name, document.units.length, warnings]).toEqual(['wedge', 'in', []]);
    expect(analyseSection(document).section.area).toBeCloseTo(6, 9);
  }
});

test('asks where a drawing can be read in more than one way', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0H50V40" fill="none" stroke="red"/></svg>';
  expect(() => readDrawing(svg, 'angle.svg')).toThrow(DrawingQuestion);
  const { answers } = failure(() => readDrawing(svg, 'angle.svg'));
  const { options } = answers.find((answer) => answer.options.wall);
  expect(readDrawing(svg, 'angle.svg', options).document.walls).toHaveLength(1);
});
