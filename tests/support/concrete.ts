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

const barsAt = (diameter, ...places) => places.map((at) => ({ material: 'bars', diameter, at }));

// prettier-ignore
export const AWKWARD = {
  'an L': concreteDocument(
    [[0, 0], [600, 0], [600, 240], [240, 240], [240, 600], [0, 600]],
    barsAt(25, [50, 50], [300, 50], [550, 50], [550, 190], [190, 190], [190, 550], [50, 550]),
  ),
  'a beam with bars on one side': plainBeam(),
  'a wide tee': concreteDocument(
    [[-150, 0], [150, 0], [150, 480], [1500, 480], [1500, 600], [-1500, 600], [-1500, 480], [-150, 480]],
    row(2, 16, 50, 100),
  ),
  'a hollow pier': {
    ...concreteDocument([], [...row(5, 25, 60, 340), ...row(3, 16, 1140, 340)]),
    regions: [{ material: 'concrete', outline: box(-400, 0, 400, 1200), holes: [box(-200, 150, 250, 900)] }],
  },
  'a prestressed beam': plainBeam({ bars: row(2, 20, 120, 60, { freeStrain: -0.005 }), steel: { yield: 1600 } }),
  'a slab on steel': {
    ...concreteDocument([], row(4, 12, 450, 400)),
    regions: [{ material: 'concrete', outline: box(-500, 400, 500, 500) }, { material: 'bars', outline: box(-12.5, 0, 12.5, 400) }],
  },
};

// prettier-ignore
export const tee = (b, flange, web, h) =>
  [[-web / 2, 0], [web / 2, 0], [web / 2, h - flange], [b / 2, h - flange], [b / 2, h], [-b / 2, h], [-b / 2, h - flange], [-web / 2, h - flange]];
