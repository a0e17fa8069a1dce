import { cracks } from '../../engine/laws/registry';
import { elasticPlastic, parabolaRectangle, type UltimateLaw } from '../../engine/plastic/ultimate';
import { brief } from '../../engine/problems';
import { materialsUsed } from '../../engine/section/materials';
import type { Material } from '../../engine/model';
import { sumOf, type ConcreteSection } from '../concrete/concreteSection';
import { areaOfBars, checkOf, spacingOf, type ConcreteRules, type TensionZone } from '../concrete/rules';
import { OutsideCode, type Check } from '../design';
import { tensileStrengthOf } from '../tensileStrength';
import { given, term, type Term } from '../working';
import { shearAndTorsion } from './shear';

/** A tendon's `yield` is its 0.1% proof stress, which is taken as this share of its tensile strength. */
const PROOF = 0.9;
/** Table 6.2's bond of strand, over that of ribbed bars. */
const STRAND_BOND = 0.5;

export function en1992(section: ConcreteSection): ConcreteRules {
  const { units, design, concrete, outline } = section;
  const { gammaC = 1.5, gammaS = 1.15, gammaM0 = 1, alphaCC = 1 } = design.factors ?? {};
  const MPa = given('MPa', 'stress', units.MPa, 'The unit of the code’s formulas');
  const γc = given('γ_C', 'number', gammaC, 'The partial factor for concrete');
  const γs = given('γ_S', 'number', gammaS, 'The partial factor for bars and tendons');
  const γa = given('γ_M0', 'number', gammaM0, 'The partial factor for structural steel');
  const αcc = given('α_cc', 'number', alphaCC, 'The factor for long-term effects');

  const diagramOf = ({ name, yield: strength = 0 }: Material): Record<'fck' | 'fcd' | 'εc2' | 'εcu' | 'n', Term> => {
    const fck = given('f_ck', 'stress', strength, `The cylinder strength of ${name}`);
    const isHigh = strength > 50.001 * units.MPa;
    const usual = (symbol: string, value: number): Term => given(symbol, 'number', value, 'Table 3.1');
    return {
      fck,
      fcd: term('f_cd', 'stress', '3.1.6 (3.15)')`${αcc}·${fck}/${γc}`,
      εc2: isHigh
        ? term('ε_c2', 'number', 'Table 3.1')`(2 + 0.085·(${fck}/${MPa} − 50)^0.53)/1000`
        : usual('ε_c2', 0.002),
      εcu: isHigh
        ? term('ε_cu2', 'number', 'Table 3.1')`(2.6 + 35·((90 − ${fck}/${MPa})/100)^4)/1000`
        : usual('ε_cu2', 0.0035),
      n: isHigh ? term('n', 'number', 'Table 3.1')`1.4 + 23.4·((90 − ${fck}/${MPa})/100)^4` : usual('n', 2),
    };
  };
  const designStrength = ({ name, yield: strength = 0 }: Material, γ: Term): Term =>
    term(
      'f_yd',
      'stress',
      γ === γs ? '3.2.7, 3.3.6' : 'EN 1994-1-1, 2.4.1.2',
    )`${given('f_yk', 'stress', strength, `The yield stress of ${name}`)}/${γ}`;
  const lawWith =
    (γ: Term) =>
    (material: Material): UltimateLaw => {
      if (!cracks(material)) return elasticPlastic(material.E, designStrength(material, γ).value);
      const { fcd, εc2, εcu, n } = diagramOf(material);
      return parabolaRectangle(fcd.value, εc2.value, εcu.value, n.value);
    };

  const concretes = materialsUsed(outline.geometry).filter(cracks);
  const outside = concretes.find(({ yield: fck = 0 }) => fck > 90.05 * units.MPa || fck < 11.95 * units.MPa);
  if (outside)
    throw new OutsideCode(
      `EN 1992 covers C12 to C90, and "${outside.name}" has ${brief((outside.yield ?? 0) / units.MPa, 3)} MPa.`,
    );
  const { fck, fcd } = diagramOf(concrete);
  const tensileStrength = (material: Material): number => tensileStrengthOf(material, units.MPa, false);
  const fctm = given(
    'f_ctm',
    'stress',
    tensileStrength(concrete),
    'The concrete’s tensile strength, or that of table 3.1',
  );
  const { materials } = outline.geometry;

  return {
    laws: { parts: materials.map(lawWith(γa)), bars: materials.map(lawWith(γs)) },
    clause: '6.1',
    basis: [
      ...concretes.map(diagramOf).flatMap((own) => [own.fcd, own.n, own.εc2, own.εcu]),
      ...[...new Set(section.bars.map(({ material }) => material))].map((own) => designStrength(own, γs)),
      ...section.steelParts.map((own) => designStrength(own, γa)),
    ],
    shearChecks: shearAndTorsion(section, { MPa, fck, fcd, fctm, γc, γs }),
    steelShear: (Av, fy) => term('V_pl,a,Rd', 'force', 'EN 1994-1-1, 6.2.2.2')`${Av}·${fy}/(√3·${γa})`,
    slenderest: (fy) => 72 * Math.sqrt((235 * units.MPa) / fy),
    tensileStrength,
    serviceChecks(kind, { peaks, tension, zone }) {
      const limit = (
        of: keyof typeof peaks,
        name: string,
        symbol: string,
        share: number,
        clause: string,
        strength: string,
      ): Check[] => {
        const peak = peaks[of];
        if (!peak) return [];
        const σ = given(symbol, 'stress', peak.stress, `The greatest stress${zone ? ', in the cracked section' : ''}`);
        const f = given(
          strength,
          'stress',
          peak.strength / (of === 'tendons' ? PROOF : 1),
          of === 'tendons' ? 'The proof stress over 0.9' : 'Its strength',
        );
        return [checkOf(name, term('u', 'number', clause)`${σ}/(${share}·${f})`)];
      };
      const isLasting = kind === 'quasi-permanent';
      const stressChecks = [
        ...limit(
          'concrete',
          'Stress in the concrete',
          'σ_c',
          isLasting ? 0.45 : 0.6,
          isLasting ? '7.2 (3)' : '7.2 (2)',
          'f_ck',
        ),
        ...limit('bars', 'Stress in the bars', 'σ_s', 0.8, '7.2 (5)', 'f_yk'),
        ...limit('tendons', 'Stress in the tendons', 'σ_p', 0.75, '7.2 (5)', 'f_pk'),
        ...limit('steel', 'Stress in the steel', 'σ_a', 1, 'EN 1993-2, 7.3', 'f_y'),
      ];
      const σct = given('σ_ct', 'stress', tension, 'The greatest tension in the concrete, uncracked');
      const wk = zone
        ? crackWidth(section, zone, fctm, isLasting ? 0.4 : 0.6)
        : given('w_k', 'length', 0, 'No crack opens: 7.1 (2)', σct, fctm);
      const usual = (section.isPrestressed ? 0.2 : 0.3) * units.mm;
      const wmax = given(
        'w_max',
        'length',
        design.crackWidth ?? usual,
        design.crackWidth ? 'The limit given' : 'Table 7.1N',
      );
      const cracking =
        kind === 'characteristic' ? [] : [checkOf('Crack width', term('u', 'number', '7.3.1 (5)')`${wk}/${wmax}`)];
      return { checks: [...stressChecks, ...cracking], crackWidth: wk.value };
    },
    notChecked: [
      'The least eccentricity of 6.1 (4), imperfections and second-order effects: the moments have to include them',
      'The tension that shear adds to the bars, which the shift rule of 9.2.1.3 covers',
    ],
  };
}

function crackWidth(section: ConcreteSection, zone: TensionZone, fct: Term, duration: number): Term {
  const h = given('h', 'length', zone.h, 'The depth, square to the neutral axis');
  const x = given('x', 'length', zone.x, 'The compressed depth, cracked');
  const outer = zone.bars.filter(({ depth }) => depth > (zone.x + zone.h) / 2 - 1e-9 * zone.h);
  if (outer.length === 0) {
    const ε = given('ε', 'number', zone.strain, 'The strain at the tension face, which has no bars near it');
    return term('w_k', 'length', '7.3.4 (7.8), (7.14)')`1.3·(${h} − ${x})·${ε}`;
  }
  const [first] = outer;
  // Bars up the sides would put the middle of the steel far from the face that cracks.
  const chord = outer.filter(({ depth }) => zone.h - depth <= 2.5 * (zone.h - first.depth) * (1 + 1e-9));
  const d = given(
    'd',
    'length',
    sumOf(chord, (bar) => bar.area * bar.depth) / areaOfBars(chord),
    'The depth to the bars near the tension face',
  );
  const hc =
    zone.x > 0
      ? term('h_c,ef', 'length', '7.3.2 (3)')`min(2.5·(${h} − ${d}), (${h} − ${x})/3, ${h}/2)`
      : term('h_c,ef', 'length', '7.3.2 (3)')`min(2.5·(${h} − ${d}), ${h}/2)`;
  const within = zone.bars.filter(
    ({ depth }) => zone.h - depth <= Math.max(hc.value, zone.h - d.value + first.diameter / 2),
  );
  const [bars, tendons] = [false, true].map((isTendon) => within.filter((bar) => bar.prestress > 0 === isTendon));
  const bonded = bars.length > 0 ? bars : tendons;
  const thickest = (own: typeof bars): number => Math.max(...own.map(({ diameter }) => diameter));
  const bond = tendons.length === 0 ? 0 : STRAND_BOND * (bars.length > 0 ? thickest(bars) / thickest(tendons) : 1);
  const As = given(
    'A_s',
    'area',
    areaOfBars(bars) + bond * areaOfBars(tendons),
    `The bars in that depth${bond ? ', with ξ₁² of the tendons' : ''}`,
  );
  const ρ = term(
    'ρ_p,eff',
    'number',
    '7.3.4 (7.10)',
  )`${As}/${given('A_c,eff', 'area', zone.areaWithin(hc.value), 'The concrete in that depth', hc)}`;
  const σs = given(
    'σ_s',
    'stress',
    first.stress,
    first.prestress ? 'What the outermost tendon gains past decompression' : 'The stress in the outermost bar, cracked',
  );
  const Es = given('E_s', 'stress', first.material.E, 'Its modulus');
  const αe = term(
    'α_e',
    'number',
    '7.3.4 (2)',
  )`${Es}/${given('E_cm', 'stress', section.concrete.E, 'The concrete’s modulus')}`;
  const kt = given('k_t', 'number', duration, duration < 0.5 ? 'For long-term loading' : 'For short-term loading');
  const Δε = term('Δε', 'number', '7.3.4 (7.9)')`max(${σs} − ${kt}·${fct}/${ρ}·(1 + ${αe}·${ρ}), 0.6·${σs})/${Es}`;
  const φ = given(
    'φ',
    'length',
    sumOf(bonded, (bar) => bar.diameter ** 2) / sumOf(bonded, (bar) => bar.diameter),
    'The equivalent diameter, (7.12)',
  );
  const c = given('c', 'length', section.coverOf(first.index), 'The cover to the outermost bar');
  const spacing = given('s', 'length', spacingOf(zone), 'The spacing of the outermost bars');
  const k1 = given('k_1', 'number', bars.length > 0 ? 0.8 : 1.6, bars.length > 0 ? 'For ribbed bars' : 'For tendons');
  const k2 = given('k_2', 'number', (1 + zone.evenness) / 2, 'From 0.5 in bending to 1 in tension, (7.13)');
  const sr =
    spacing.value <= 5 * (c.value + φ.value / 2)
      ? term('s_r,max', 'length', '7.3.4 (7.11)', spacing)`3.4·${c} + 0.425·${k1}·${k2}·${φ}/${ρ}`
      : term(
          's_r,max',
          'length',
          '7.3.4 (7.14), for bars more than 5(c + φ/2) apart',
          spacing,
          c,
          φ,
        )`1.3·(${h} − ${x})`;
  return term('w_k', 'length', '7.3.4 (7.8)')`${sr}·${Δε}`;
}
