import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../src/app/learn/examples/examples';
import { FIRST_EXAMPLE } from '../../../src/app/state/firstExample';
import { solveDocument } from '../../../src/document/analyses/section';
import { attachedAt } from '../../../src/document/edit/beam/beamEdits';
import { withLength } from '../../../src/document/edit/attachments';
import {
  beamPresetOf,
  newLoad,
  newSupport,
  suggestedBeam,
  withBeamPreset,
} from '../../../src/document/edit/beam/beamPresets';
import { checkDocument } from '../../../src/document/parse/parse';
import { toBeamModel } from '../../../src/document/model/toBeamModel';
import { toModel } from '../../../src/document/model/toModel';
import { BeamSolver } from '../../../src/engine/beam/beamSolver';
import { sectionResults } from '../../../src/engine/section/results/sectionResults';

const mesh = { accuracy: 'draft' };

function siteOf(doc) {
  const solution = solveDocument({ ...doc, mesh });
  return { geometry: solution.geometry, results: sectionResults(solution) };
}

const channel = siteOf(FIRST_EXAMPLE);
const suggested = suggestedBeam(channel, FIRST_EXAMPLE.units);

test('the channel gets a cantilever with a force on top of its web', () => {
  expect(beamPresetOf(suggested)).toBe('cantilever');
  expect(suggested.loads).toMatchObject([{ kind: 'point', z: suggested.length, at: [5, 200] }]);
});

test.each(EXAMPLES.map(({ document }) => [document.name, document]))(
  '%s takes its own beam and every new load and support',
  (_, doc) => {
    const site = siteOf(doc);
    const beam = doc.beam ?? suggestedBeam(site, doc.units);
    const loads = ['point', 'line', 'surface', 'section', 'torque', 'weight', 'body'].map((kind) =>
      newLoad(kind, beam, site),
    );
    const supports = ['bearing', 'stiffener', 'end-plate'].map((kind) => newSupport(kind, beam, site));
    const loaded = checkDocument({
      ...doc,
      beam: { ...beam, supports: [...beam.supports, ...supports], loads: [...beam.loads, ...loads] },
    });
    const problem = new BeamSolver(toModel(doc), mesh).problem(toBeamModel(loaded, 'given'));
    expect(problem.loadings.map(({ pattern }) => pattern.some(Boolean))).not.toContain(false);
  },
);

test('a force is stored at a centre by name, and off the material with a bracket', () => {
  const [{ bracket, ...load }] = suggested.loads;
  expect(attachedAt({ ...load, bracket }, channel, [50, 7])).toEqual({ ...load, at: [50, 7], bracket: true });
  const off = attachedAt(load, channel, [60, 100]);
  expect(off).toEqual({ ...load, at: [60, 100], bracket: true });
  expect(attachedAt(off, channel, channel.results.shearCentre)).toEqual({ ...load, at: 'shear-centre' });
  expect(attachedAt(off, channel, channel.results.centroid)).toEqual({ ...load, at: 'centroid' });
  expect(attachedAt(off, channel, [50, 7])).toEqual({ ...load, at: [50, 7] });
});

test('a new length keeps everything at its share of it', () => {
  const beam = {
    length: 3,
    supports: [{ kind: 'diaphragm', z: 3 }],
    loads: [
      { kind: 'torque', torque: 1, from: 1.5, to: 3 },
      { kind: 'section', z: 0.3 },
    ],
    probes: [[0, 0, 3]],
  };
  expect(withLength(beam, 0.7)).toEqual({
    length: 0.7,
    supports: [{ kind: 'diaphragm', z: 0.7 }],
    loads: [
      { kind: 'torque', torque: 1, from: 0.35 },
      { kind: 'section', z: 0.07 },
    ],
    probes: [[0, 0, 0.7]],
  });
});

test('a preset never leaves the force on a support', () => {
  let beam = suggested;
  for (const [preset, share] of [
    ['simple', 0.5],
    ['continuous', 0.25],
    ['fixed', 0.5],
    ['cantilever', 1],
  ]) {
    beam = withBeamPreset(beam, preset);
    expect([beamPresetOf(beam), beam.loads[0].z]).toEqual([preset, share * beam.length]);
  }
});
