export const CONCRETE = { E: 33_000, nu: 0.2, yield: 30, noTension: true, density: 2.4e-9, thermalExpansion: 1e-5 };
export const REBAR = { E: 200_000, nu: 0.3, yield: 500, density: 7.85e-9, thermalExpansion: 1e-5 };

export const areaOf = (diameter) => (Math.PI * diameter ** 2) / 4;
export const diameterOf = (area) => Math.sqrt((4 * area) / Math.PI);

// prettier-ignore
export const box = (left, bottom, right, top) => [[left, bottom], [right, bottom], [right, top], [left, top]];

/** Evenly from x = −half to half. */
export const row = (count, diameter, y, half, more = {}) =>
  Array.from({ length: count }, (_, i) => ({
    material: 'bars',
    at: [count === 1 ? 0 : half * ((2 * i) / (count - 1) - 1), y],
    diameter,
    ...more,
  }));

export const concreteDocument = (outline, bars, { concrete = {}, steel = {}, ...fields } = {}) => ({
  version: 1,
  units: { length: 'mm', force: 'N' },
  materials: { concrete: { ...CONCRETE, ...concrete }, bars: { ...REBAR, ...steel } },
  regions: [{ material: 'concrete', outline }],
  bars,
  ...fields,
});

/** 300 × 500, with four bars of 20 at a depth of 450. */
export const plainBeam = (fields = {}, bar = {}) =>
  concreteDocument(box(-150, 0, 150, 500), row(4, 20, 50, 100, bar), fields);
