import { cracks } from '../../engine/laws/registry';
import type { Material } from '../../engine/model';
import { elasticPlastic, stressBlock, type UltimateLaw } from '../../engine/plastic/ultimate';
import { brief } from '../../engine/problems';
import { materialsUsed } from '../../engine/section/materials';
import { rangeOver, type Plane } from '../../engine/section/planeSection';
import { sumOf, type ConcreteSection } from '../concrete/concreteSection';
import { checkOf, spacingOf, type ConcreteRules, type TensionZone } from '../concrete/rules';
import { OutsideCode, type Check } from '../design';
import { MPA_PER_PSI, tensileStrengthOf } from '../tensileStrength';
import { given, term, type Term } from '../working';
import { shearAndTorsion } from './shear';

const CRUSHING = 0.003;
/** In psi: the most that counts for bars in bending (table 20.2.2.4a), and in the squash load (22.4.2.1). */
const STRONGEST = { bending: 100_000, squash: 80_000 };

export function aci318(section: ConcreteSection): ConcreteRules {
  const { units, design, concrete, outline, planes, bars } = section;
  const psi = given('psi', 'stress', MPA_PER_PSI * units.MPa, 'The unit of the code’s formulas');
  const inch = given('in', 'length', 25.4 * units.mm, 'The unit of the code’s formulas');
  const concretes = materialsUsed(outline.geometry).filter(cracks);
  if ((concrete.yield ?? 0) < 2465 * psi.value)
    throw new OutsideCode(
      `ACI 318 needs 2500 psi or more, and "${concrete.name}" has ${brief((concrete.yield ?? 0) / psi.value, 3)}.`,
    );

  const strengthOf = ({ name, yield: own = 0 }: Material): Term =>
    given('f′_c', 'stress', own, `The cylinder strength of ${name}`);
  const β1Of = (material: Material): Term =>
    term(
      'β_1',
      'number',
      'Table 22.2.2.4.3',
    )`max(0.65, min(0.85, 0.85 − 0.05·(${strengthOf(material)}/${psi} − 4000)/1000))`;
  const tendons = new Set(bars.filter(({ prestress }) => prestress).map(({ material }) => material));
  const yieldOf = (material: Material): number =>
    Math.min(material.yield ?? 0, tendons.has(material) ? Infinity : STRONGEST.bending * psi.value);
  const laws = outline.geometry.materials.map((own): UltimateLaw =>
    cracks(own) ? stressBlock(0.85 * (own.yield ?? 0), β1Of(own).value, CRUSHING) : elasticPlastic(own.E, yieldOf(own)),
  );

  // The net tensile strain leaves out the prestress. A tendon's yield strain is taken as 0.002: 21.2.2.2.
  const steelZones = planes.zones.filter(({ material }) => !cracks(material));
  const yieldStrains = bars.map(({ material, prestress }) => (prestress ? 0.002 : yieldOf(material) / material.E));
  const extreme = (plane: Plane): [strain: number, atYield: number] => {
    let [strain, atYield] = [-Infinity, 0];
    for (let b = 0; b < bars.length; b++) {
      const own = plane[0] + plane[1] * planes.bars[b].x + plane[2] * planes.bars[b].y;
      if (own <= strain) continue;
      strain = own;
      atYield = yieldStrains[b];
    }
    for (const zone of steelZones) {
      const [, own] = rangeOver(zone, plane);
      if (own > strain) [strain, atYield] = [own, yieldOf(zone.material) / zone.material.E];
    }
    return [strain, atYield];
  };
  const φc = given(
    'φ_c',
    'number',
    design.spiral ? 0.75 : 0.65,
    `Where compression controls, with ${design.spiral ? 'a spiral' : 'ties'}`,
  );
  const factor = ([strain, atYield]: number[]): Term => {
    const εt = given('ε_t', 'number', Math.min(1, strain), 'The net tensile strain in the outermost steel');
    const εty = given('ε_ty', 'number', atYield, 'Its strain at yield');
    return term('φ', 'number', 'Table 21.2.2')`${φc} + (0.9 − ${φc})·max(0, min(1, (${εt} − ${εty})/0.003))`;
  };
  // Most of a surface lies outside the transition, and has no need of the working.
  const [least, greatest] = [0, 1].map((strain) => factor([strain, 0]).value);
  const φOf = (own: number[]): number => (own[0] <= own[1] ? least : own[0] > 0.01 ? greatest : factor(own).value);

  // 22.4.2.2 and 22.4.2.3: the block over all of the concrete, bars at their yield stress, and tendons as they are strained.
  const yielded = (strength: number): UltimateLaw => ({
    kinks: [],
    stress: () => -Math.min(strength, STRONGEST.squash * psi.value),
  });
  const squashed = outline.geometry.materials.map((own, m) =>
    cracks(own) || tendons.has(own) ? laws[m] : yielded(own.yield ?? 0),
  );
  const P0 = given(
    'P_o',
    'force',
    -planes.actionsOf(planes.forces([-CRUSHING, 0, 0], squashed))[0],
    'The squash load, 22.4.2.2: 0.85 f′c on the concrete, and the steel’s yield stress',
  );
  const fc = strengthOf(concrete);
  const tensileStrength = (material: Material): number => tensileStrengthOf(material, units.MPa, true);
  const prestressed = sumOf(bars, (bar) => bar.area * bar.prestress);
  const strengthOfSteel = sumOf(bars, (bar) => (bar.area * (bar.material.yield ?? 0)) / (bar.prestress ? 0.9 : 1));

  return {
    laws: { parts: laws, bars: laws, factor: (plane) => φOf(extreme(plane)) },
    clause: '22.2',
    basis: [
      ...concretes.map(β1Of),
      given('ε_cu', 'number', CRUSHING, '22.2.2.1'),
      ...[...new Set([...bars.map(({ material }) => material), ...section.steelParts])].map((own) =>
        given('f_y', 'stress', yieldOf(own), `The yield stress of ${own.name}`),
      ),
    ],
    factor: (plane) => factor(extreme(plane)),
    squash: term(
      'φP_n,max',
      'force',
      'Table 22.4.2.1',
    )`${design.spiral || steelZones.length > 0 ? 0.85 : 0.8}·${φc}·${P0}`,
    shearChecks: shearAndTorsion(section, { psi, inch, fc }, prestressed > 0 && prestressed >= 0.4 * strengthOfSteel),
    steelShear: (Av, fy) => term('φV_n', 'force', 'AISC 360, I4 and G2.1')`0.9·0.6·${fy}·${Av}`,
    slenderest: (fy) => 1.1 * Math.sqrt((5.34 * 29e6 * psi.value) / fy),
    tensileStrength,
    serviceChecks(kind, { peaks, zone }) {
      const limit = (of: keyof typeof peaks, name: string, symbol: string, share: number, clause: string): Check[] => {
        const peak = peaks[of];
        if (!peak) return [];
        const σ = given(symbol, 'stress', peak.stress, `The greatest stress${zone ? ', in the cracked section' : ''}`);
        const f = given(of === 'concrete' ? 'f′_c' : 'f_y', 'stress', peak.strength, 'Its strength');
        return [checkOf(name, term('u', 'number', clause)`${σ}/(${share}·${f})`)];
      };
      const elastic = 'No clause: these stresses assume that it is elastic';
      const cracking = zone && crackControl(section, zone, psi, inch);
      return {
        checks: [
          ...(section.isPrestressed
            ? limit(
                'concrete',
                'Stress in the concrete',
                'f_c',
                kind === 'quasi-permanent' ? 0.45 : 0.6,
                'Table 24.5.4.1',
              )
            : limit('concrete', 'Stress in the concrete', 'f_c', 1, elastic)),
          ...limit('bars', 'Stress in the bars', 'f_s', 1, elastic),
          ...limit('tendons', 'Stress in the tendons', 'f_ps', 0.94, 'Table 20.3.2.5.1'),
          ...limit('steel', 'Stress in the steel', 'f_a', 1, elastic),
          ...(cracking?.checks ?? []),
        ],
        crackWidth: cracking?.width ?? 0,
      };
    },
    notChecked: [
      'Slenderness and second-order effects: the moments have to include them',
      'Lightweight concrete, and seismic rules',
    ],
  };
}

/** The code limits the spacing of bars and gives no width. Frosch's width, from which that limit was derived, is checked if asked. */
function crackControl(
  section: ConcreteSection,
  zone: TensionZone,
  psi: Term,
  inch: Term,
): { checks: Check[]; width: number } {
  const [first] = zone.bars;
  if (!first)
    throw new OutsideCode('The concrete cracks on a side that has no bars in tension, so nothing controls the cracks.');
  const fs = given(
    'f_s',
    'stress',
    first.stress,
    first.prestress ? 'What the outermost tendon gains past decompression' : 'The stress in the outermost bar, cracked',
  );
  const s = given('s', 'length', spacingOf(zone), 'The spacing of the outermost bars');
  const cc = given('c_c', 'length', section.coverOf(first.index), 'Their clear cover');
  const ε = given('ε', 'number', zone.strain, 'The strain at the tension face');
  const dc = given('d_c', 'length', cc.value + first.diameter / 2, 'The cover to their centres');
  const w = term('w', 'length', 'Frosch, in ACI 224R')`2·${ε}·√(${dc}² + (${s}/2)²)`;
  const spaced = first.prestress ? term('s_eq', 'length', 'Table 24.3.2, for tendons')`1.5·${s}` : s;
  const spacing = term(
    'u',
    'number',
    'Table 24.3.2',
    w,
  )`max((${spaced} + 2.5·${cc})/15, ${spaced}/12)/${inch}·${fs}/(40000·${psi})`;
  const { crackWidth } = section.design;
  const checks = [
    ...(first.prestress && fs.value <= 20_000 * psi.value ? [] : [checkOf('Spacing of the bars', spacing)]),
    ...(first.prestress
      ? [checkOf('Gain of stress in the tendons', term('u', 'number', '24.3.2.2')`${fs}/(36000·${psi})`)]
      : []),
    ...(crackWidth
      ? [
          checkOf(
            'Crack width',
            term('u', 'number', 'ACI 224R')`${w}/${given('w_max', 'length', crackWidth, 'The limit given')}`,
          ),
        ]
      : []),
  ];
  return { checks, width: w.value };
}
