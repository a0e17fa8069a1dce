/** An independent check of plane sections: a polygon with holes as a grid of small fibres, and bars as points. */
export function fibreGrid({ regions, bars = [], materials }, count = 160) {
  const all = regions.flatMap(({ outline }) => outline);
  const [[left, right], [low, high]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((end) => end(...all.map((p) => p[axis]))),
  );
  const holds = (loop, x, y) =>
    loop.filter(([ax, ay], i) => {
      const [bx, by] = loop[(i + 1) % loop.length];
      return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
    }).length %
      2 ===
    1;
  const materialAt = (x, y) =>
    regions.findLast(({ outline, holes = [] }) => holds(outline, x, y) && !holes.some((hole) => holds(hole, x, y)))
      ?.material;
  const [dx, dy] = [(right - left) / count, (high - low) / count];
  const fibres = [];
  for (let i = 0; i < count * count; i++) {
    const [x, y] = [left + ((i % count) + 0.5) * dx, low + (Math.floor(i / count) + 0.5) * dy];
    const material = materialAt(x, y);
    if (material) fibres.push({ x, y, area: dx * dy, material, free: 0 });
  }
  for (const {
    at: [x, y],
    diameter,
    material,
    freeStrain = 0,
  } of bars) {
    const area = (Math.PI * diameter ** 2) / 4;
    fibres.push({ x, y, area, material, free: freeStrain }, { x, y, area: -area, material: materialAt(x, y), free: 0 });
  }
  const weighed = (value) =>
    fibres.reduce((total, own) => total + own.area * materials[own.material].E * value(own), 0);
  const [cx, cy] = ['x', 'y'].map((axis) => weighed((own) => own[axis]) / weighed(() => 1));
  /** N, Mx and My about the elastic centroid. */
  return (strainAt, stressOf) => {
    let [N, Mx, My] = [0, 0, 0];
    for (const { x, y, area, material, free } of fibres) {
      const force = area * stressOf(material, strainAt(x, y) - free);
      [N, Mx, My] = [N + force, Mx + force * (y - cy), My - force * (x - cx)];
    }
    return [N, Mx, My];
  };
}
