import { circle } from './models';

/** A round bar of radius 1 with fibres at 30°. */
export const OFF_AXIS_BAR = {
  materials: { ply: { E: 140, nu: 0.3, orthotropic: { E2: 10, G12: 5, G23: 3.5 } } },
  regions: [{ material: 'ply', outline: circle(0, 0, 1), fibreAngle: 30 }],
};

export const PLY_MATERIALS = {
  ply: { E: 20.59e6, nu: 0.42, orthotropic: { E2: 1.42e6, G12: 0.87e6, G23: 0.87e6, nu23: 0.42 } },
};

export const plyWall = (path, ...angles) => ({
  material: 'ply',
  path,
  thickness: 0.1 * angles.length,
  plies: angles.map((angle) => ({ material: 'ply', thickness: 0.1, angle })),
});
