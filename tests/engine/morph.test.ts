import { describe, expect, test } from 'vitest';
import { toModel } from '../../src/document/model/toModel';
import { initialShape, SHAPES } from '../../src/document/shapes/registry';
import { sum } from '../../src/engine/arrays';
import { quadratureOf } from '../../src/engine/fem/quadrature';
import { arrange } from '../../src/engine/geometry/arrange';
import { orRefusal } from '../../src/engine/problems';
import { plainArea } from '../../src/engine/section/area/moments';
import { Morph } from '../../src/engine/section/morph';
import { findCorners } from '../../src/engine/section/peaks/corners';
import { solveOnMesh } from '../../src/engine/section/solveOnMesh';
import { solveSection } from '../../src/engine/section/solveSection';
import { steelDocument } from '../support/documents';
import { circle, model, rectangle } from '../support/models';
import { seeded } from '../support/random';

function morphOf(section, options = {}) {
  const { geometry, mesh } = solveSection(section, { withErrors: false, ...options });
  return new Morph(geometry, mesh);
}
const areaOf = ({ geometry, mesh }) => sum(quadratureOf(mesh).area) * geometry.frame.scale ** 2;
const shapeModel = (shape) =>
  toModel(steelDocument({ regions: [{ material: 'steel', shape: { ...shape, secondMaterial: 'steel' } }] }));

describe('a mesh morphed onto another drawing', () => {
  test.each(['t3', 't6', 'q4', 'q9'])('follows an affine change exactly, with %s', (element) => {
    const morph = morphOf(model([{ outline: rectangle(0, 0, 100, 60), holes: [rectangle(20, 20, 50, 40)] }]), {
      element,
    });
    const { mesh } = morph.moved((edge, t, [x, y]) => [2 * x + y, 0.5 * y + 1]);
    const { xy } = morph.mesh;
    mesh.xy.forEach((value, i) => expect(value).toBeCloseTo(i % 2 ? 0.5 * xy[i] + 1 : 2 * xy[i] + xy[i + 1], 11));
  });

  test('gives the torsion constant of the other drawing', () => {
    const tube = (r) => model([{ outline: circle(0, 0, 50), holes: [circle(0, 0, r)] }]);
    const { geometry, mesh } = morphOf(tube(20)).onto(arrange(tube(42)));
    const { J } = solveOnMesh(geometry, findCorners(geometry), mesh, false);
    expect((J * geometry.frame.scale ** 4) / ((Math.PI / 2) * (50 ** 4 - 42 ** 4))).toBeCloseTo(1, 3);
  });

  test.each(SHAPES.map((definition) => [definition.kind, definition]))('fits another %s', (kind, definition) => {
    const shape = initialShape(kind, { length: 'mm', force: 'N' });
    const morph = morphOf(shapeModel(shape));
    const random = seeded(7);
    let tried = 0;
    for (let attempt = 0; attempt < 12 && tried < 3; attempt++) {
      const dimensions = Object.entries(shape.dimensions).map(([key, value]) => [
        key,
        definition.dimensions[key].kind === 'count' ? value : value * random.between(0.75, 1.3),
      ]);
      const target = orRefusal(() => arrange(shapeModel({ ...shape, dimensions: Object.fromEntries(dimensions) })));
      if (target instanceof Error) continue;
      tried++;
      expect(areaOf(morph.onto(target)) / (plainArea(target) * target.frame.scale ** 2)).toBeCloseTo(1, 2);
    }
    expect(tried).toBeGreaterThan(0);
  });

  test('follows a thin wall to four times its depth', () => {
    const path = (h) => [
      [80, -h],
      [0, -h],
      [0, h],
      [80, h],
    ];
    const channel = (h) => model([], { walls: [{ path: path(h), thickness: 2 }] });
    expect(areaOf(morphOf(channel(50)).onto(arrange(channel(200))))).toBeCloseTo(2 * 560, 8);
  });

  test('refuses another topology, and a fold at its place', () => {
    const morph = morphOf(model([rectangle(0, 0, 100, 60)]));
    const holed = arrange(model([{ outline: rectangle(0, 0, 100, 60), holes: [circle(50, 30, 9)] }]));
    expect(orRefusal(() => morph.onto(holed)).code).toBe('no-correspondence');
    const { code, place } = orRefusal(() => morph.moved((edge, t, [x, y]) => [-x, y]));
    expect(code).toBe('inside-out');
    expect(Math.abs(place.point[1] - 30)).toBeLessThan(30);
  });
});
