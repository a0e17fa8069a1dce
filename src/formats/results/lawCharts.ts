import type { MaterialEntry, Units } from '../../document/schema';
import { SI, unitFactor } from '../../document/units/units';
import { Coupon } from '../../engine/laws/coupon';
import { AT_ONCE, linearLaw, PLAIN } from '../../engine/laws/law';
import { hookeOfPly, materialAxes, materialCompliance, MOST_POISSON } from '../../engine/laws/orthotropy';
import { checkLaw, cracks, wholeLaw } from '../../engine/laws/registry';
import { dyad } from '../../engine/laws/tensor';
import { withMargins, type Chart, type Pair } from '../display/chart';
import { ACTIVE_UNITS, timeUnit } from '../display/displayUnits';
import type { Format } from '../display/format';

/** Even steps from 0 through each of these in turn. */
function through(...turns: number[]): number[] {
  const STEPS = 60;
  return [
    0,
    ...turns.flatMap((to, i) =>
      Array.from({ length: STEPS }, (_, k) => to + ((turns[i - 1] ?? 0) - to) * (1 - (k + 1) / STEPS)),
    ),
  ];
}

/** What a coupon of a material does along the beam: its stress over strain, and its loop or its relaxation if it has one. */
export function lawCharts(name: string, material: MaterialEntry, units: Units, format: Format): Chart[] {
  checkLaw({ name, ...material });
  const { E, nu, orthotropic, rubber, active, reinforcement = [] } = material;
  const base = orthotropic && linearLaw(hookeOfPly(materialCompliance(E, nu, orthotropic), 0, 1)(PLAIN.along));
  const setting = { ...PLAIN, pascal: unitFactor('stress', SI, units) };
  const law = wholeLaw({ ...material, nu: Math.min(nu, MOST_POISSON) }, setting, base);
  const chart = (description: string, x: Chart['x'], y: string, ...lines: Pair[][]): Chart =>
    withMargins({
      description,
      x,
      y: { title: y },
      series: lines.map((points) => ({ name, points, colour: 1, unlisted: true })),
    });
  const pulled = (strains: number[]): Pair[] => {
    const coupon = new Coupon(law);
    return strains.map((strain) => [100 * strain, format.toDisplay(coupon.pull(strain, AT_ONCE), 'stress')]);
  };

  if (active) {
    const [coupon, axis] = [new Coupon(law), dyad(materialAxes(PLAIN.along, 0)[active.axis === 'beam' ? 0 : 2])];
    const most = 1.1 * (active.coercive + active.backField + (active.backSlope ?? 0));
    const points = through(most, 0, -most, 0, most).map((field): Pair => {
      const isFound = !Number.isNaN(coupon.pull(null, { duration: 0, field }));
      return [field, isFound ? 100 * axis.reduce((total, own, i) => total + own * coupon.strain[i], 0) : NaN];
    });
    const x = { title: `Field, ${ACTIVE_UNITS[active.kind].field}` };
    return [chart('Free strain along the axis against the field', x, 'Free strain, %', points)];
  }
  const yields = [material, ...reinforcement].flatMap((own) => (own.yield === undefined ? [] : own.yield / own.E));
  const far = Math.min(0.1, Math.max(4 * Math.max(5e-4, ...yields), 3 / (material.saturation?.rate ?? Infinity)));
  const lines = rubber
    ? [through(2), through(-0.4)]
    : cracks(material)
      ? [through(-(material.crushingStrain ?? 0.0035)), through(5e-4)]
      : [yields.length > 0 ? through(far, -far, far) : through(far, -far)];
  const charts = [
    chart('Stress against strain', { title: 'Strain, %' }, `Stress, ${format.unit('stress')}`, ...lines.map(pulled)),
  ];

  const times = [material, ...reinforcement].flatMap(({ relaxation = [] }) => relaxation.map(({ time }) => time));
  if (times.length === 0) return charts;
  const [first, last] = [Math.min(...times) / 10, 10 * Math.max(...times)];
  const [coupon, unit, strain] = [new Coupon(law), timeUnit(Math.sqrt(first * last)), cracks(material) ? -1e-5 : 1e-5];
  const instant = coupon.pull(strain, AT_ONCE);
  let reached = 0;
  const points = through(1).map((share): Pair => {
    const duration = first * (last / first) ** share - reached;
    return [(reached += duration) / unit.size, (100 * coupon.pull(strain, { duration, field: 0 })) / instant];
  });
  const x = { title: `Time, ${unit.symbol}`, logarithmic: true };
  return [...charts, chart('The stress that a held strain keeps, over time', x, 'Stress kept, %', points)];
}
