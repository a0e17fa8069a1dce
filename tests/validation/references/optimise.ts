import { optimise } from '../../../src/api';
import { steelDocument } from '../../support/documents';
import { solid } from '../../support/beams';
import { rectangle } from '../../support/models';
import { near, type Reference } from '../reference';

const dimension = (key, min, max) => ({ path: `regions.0.shape.dimensions.${key}`, min, max });
const PILKEY = { materials: { steel: { E: 210e6, nu: 1 / 3 } }, units: { length: 'in', force: 'lbf' } };

/** The midline of Pilkey's B.1: four rational quadratics. Each variable keeps its two symmetries. */
function ellipticalTube() {
  const corners = [
    [8, 5],
    [-8, 5],
    [-8, -5],
    [8, -5],
  ];
  const ends = [
    [8, 0],
    [0, 5],
    [-8, 0],
    [0, -5],
  ];
  const path = ends.map((end, i) => [
    ...end,
    0,
    { spline: { degree: 2, points: [corners[i]], weights: [1, Math.SQRT1_2, 1] } },
  ]);
  const coordinate = (axis) => {
    const all = [
      ...ends.map((at, i) => ({ value: at[axis], path: `walls.0.path.${i}.${axis}` })),
      ...corners.map((at, i) => ({ value: at[axis], path: `walls.0.path.${i}.3.spline.points.0.${axis}` })),
    ];
    const [[first, ...along], against] = [1, -1].map((sign) =>
      all.filter(({ value }) => sign * value > 0).map((own) => own.path),
    );
    return { path: first, with: along, against, min: 2, max: 12 };
  };
  const [weight, ...weights] = corners.map((_, i) => `walls.0.path.${i}.3.spline.weights.1`);
  return {
    walls: [{ material: 'steel', thickness: 1, closed: true, path }],
    variables: [coordinate(0), coordinate(1), { path: weight, with: weights, min: 0.3, max: 2 }],
  };
}

export const OPTIMISE: Reference[] = [
  {
    title: "Sensitivities of Pilkey's channel",
    source: 'Pilkey, B.2 and 10.2 to 10.4',
    note: 'The book prints no sensitivity. But a result of n lengths has Σ x ∂/∂x of n times itself, which it does print.',
    compare() {
      const dimensions = { h: 19, b: 8.5, tw: 1, tf: 1 };
      const results = ['Ixx', 'J', 'Iw', 'shearArea.0', 'shearArea.1', 'shearCentre.0', 'centroid.0'];
      const { gradients } = optimise(
        steelDocument({
          ...PILKEY,
          regions: [{ material: 'steel', shape: { kind: 'channel', dimensions } }],
          optimise: {
            minimise: 'section.area',
            variables: Object.entries(dimensions).map(([key, value]) => dimension(key, value, value)),
            require: results.map((name) => ({ result: `section.${name}`, max: 1e9 })),
          },
        }),
      ).optimise;
      const [area, Ixx, J, Iw, forX, forY, centre, centroid] = gradients.map((rates) =>
        Object.values(dimensions).reduce((total, value, i) => total + value * rates[i], 0),
      );
      return [
        near('2 A', area, 2 * 34, 1e-6),
        near('4 Ixx', Ixx, 4 * 1787.83333, 1e-4),
        near('4 J', J, 4 * 11.28862, 3e-3),
        near('6 Iw', Iw, 6 * 12763.15184, 1e-3),
        near('2 Asx', forX, (2 * 34) / 3.40789, 3e-3),
        near('2 Asy', forY, (2 * 34) / 2.15337, 3e-3),
        near('shear centre from the centroid', centre - centroid, -4.74259, 1e-3),
      ];
    },
  },
  {
    title: "Pilkey's elliptical tube, made stiffest in torsion",
    source: 'Pilkey, B.1 and 10.6; closed form',
    note: 'The problem as the book states it, on control points and weights. It works no example; the best tube of that area and thickness is round.',
    compare() {
      const { walls, variables } = ellipticalTube();
      const area = 41.38626;
      const asked = { maximise: 'section.J', variables, require: [{ result: 'section.area', max: area }] };
      const { objective, values } = optimise(steelDocument({ ...PILKEY, walls, optimise: asked })).optimise;
      const radius = area / (2 * Math.PI);
      return [
        near('J', objective!, (Math.PI / 2) * ((radius + 0.5) ** 4 - (radius - 0.5) ** 4), 1e-3),
        near('half width', values[0], radius, 5e-3),
        near('half depth', values[1], radius, 5e-3),
        near('weight', values[2], Math.SQRT1_2, 2e-2),
      ];
    },
  },
  {
    title: 'A free outline of given area, from a square to a circle',
    source: 'closed form',
    compare() {
      const asked = { maximise: 'section.J', outline: {}, require: [{ result: 'section.area', max: 1e4 }] };
      const { objective, document } = optimise(
        steelDocument({ ...solid(rectangle(0, 0, 100, 100)), optimise: asked }),
      ).optimise;
      const radii = document.regions![0]['outline'].map(([x, y]) => Math.hypot(x - 50, y - 50));
      return [
        near('J', objective!, 1e8 / (2 * Math.PI), 5e-3),
        near('least radius', Math.min(...radii), 100 / Math.sqrt(Math.PI), 5e-3),
        near('greatest radius', Math.max(...radii), 100 / Math.sqrt(Math.PI), 5e-3),
      ];
    },
  },
];
