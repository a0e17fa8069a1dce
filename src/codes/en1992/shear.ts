import type { ConcreteSection } from '../concrete/concreteSection';
import { checkOf, shearsOf, type ConcreteRules } from '../concrete/rules';
import { greatestOf, OutsideCode, type Check } from '../design';
import { given, term, total, type Term } from '../working';

const [STEEPEST, FLATTEST] = [1, 2.5];

/** By the concrete alone (6.2.2, 6.31), or by a truss of stirrups and struts (6.2.3, 6.3.2): whichever carries more. */
export function shearAndTorsion(
  section: ConcreteSection,
  { MPa, fck, fcd, fctm, γc, γs }: Record<'MPa' | 'fck' | 'fcd' | 'fctm' | 'γc' | 'γs', Term>,
): ConcreteRules['shearChecks'] {
  const mm = given('mm', 'length', section.units.mm, 'The unit of the code’s formulas');
  const ν = term('ν', 'number', '6.2.2 (6.6N)')`0.6·(1 − ${fck}/(250·${MPa}))`;
  return (forces, bendingWith) => {
    if (section.round && (forces.Vx || forces.Vy))
      throw new OutsideCode('EN 1992-1-1 has no clause for shear in a round section.');
    const shears = shearsOf(forces, 'V_Ed').map((own) => ({
      ...own,
      ...section.web(own.axis, own.sense),
      on: 'xy'[own.axis],
    }));
    const T = forces.T ? given('T_Ed', 'moment', Math.abs(forces.T), 'The torque') : undefined;
    const thin = T && thinWallOf(section);
    const what = [shears.length > 0 && 'shear', T && 'torsion'].filter(Boolean).join(' and ');
    const named = (how: string): string => `${what[0].toUpperCase()}${what.slice(1)}${how}`;
    const NEd = given(
      'N_Ed',
      'force',
      section.prestress - forces.N,
      `The axial compression${section.isPrestressed ? ', with the prestress' : ''}`,
    );
    const σcp = term('σ_cp', 'stress', '6.2.2 (1)')`${NEd}/${section.Ac}`;
    const sumOfShares = (clause: string, resistances: Term[], ofTorque?: Term): Term => {
      const shares = [
        ...shears.map(({ V, on }, i) => [`u_${on}`, V, resistances[i]] as const),
        ...(T && ofTorque ? [['u_T', T, ofTorque] as const] : []),
      ];
      const each = shares.map(
        ([symbol, action, resistance]) =>
          term(shares.length > 1 ? symbol : 'u', 'number', clause)`${action}/${resistance}`,
      );
      return each.length > 1 ? total('u', clause, each) : each[0];
    };

    const unreinforced = shears.map(({ bw, d, As, on }) => {
      const k = term('k', 'number', '6.2.2 (1)')`min(2, 1 + √(200·${mm}/${d}))`;
      const ρ = term('ρ_l', 'number', '6.2.2 (1)')`min(0.02, ${As}/(${bw}·${d}))`;
      const least = term('v_min', 'stress', '6.2.2 (6.3N)')`0.035·${k}^1.5·√(${fck}·${MPa})`;
      const v = term(
        'v_Rd,c',
        'stress',
        '6.2.2 (6.2)',
      )`max(0.18/${γc}·${k}·(100·${ρ}·${fck}/${MPa})^(1/3)·${MPa}, ${least})`;
      return term(`V_Rd,c,${on}`, 'force', '6.2.2 (6.2)')`max(0, ${v} + 0.15·min(${σcp}, 0.2·${fcd}))·${bw}·${d}`;
    });
    const cracking = thin && term('T_Rd,c', 'moment', '6.3.2 (5)')`2·${thin.Ak}·${thin.t}·0.7·${fctm}/${γc}`;
    const plain = [
      checkOf(named(', by the concrete alone'), sumOfShares(T ? '6.3.2 (6.31)' : '6.2.2', unreinforced, cracking)),
    ];
    const leg = section.stirrups();
    if (!leg) return plain;

    const fywd = term(
      'f_ywd',
      'stress',
      '6.2.3 (3)',
    )`${given('f_ywk', 'stress', leg.strength, 'The stirrups’ yield stress')}/${γs}`;
    const share = σcp.value / fcd.value;
    // The recommended value gives no gain without prestress, but a column near its squash load still loses.
    const αcw =
      share > 0.6 || (section.isPrestressed && share > 0)
        ? term('α_cw', 'number', '6.2.3 (6.11N)')`max(0, min(1 + ${σcp}/${fcd}, 1.25, 2.5·(1 − ${σcp}/${fcd})))`
        : given('α_cw', 'number', 1, 'Without prestress, 6.2.3 (3)');
    const trussAt = (cotangent: number, withBars = true): Check[] => {
      const cot = given(
        'cotθ',
        'number',
        cotangent,
        'The struts’ slope, chosen from 1 to 2.5 for the least utilisation',
      );
      const [ofStirrups, ofStruts]: Term[][] = [[], []];
      for (const { axis, on, bw, d } of shears) {
        const z = term('z', 'length', '6.2.3 (1)')`0.9·${d}`;
        ofStirrups.push(
          term(
            `V_Rd,s,${on}`,
            'force',
            '6.2.3 (6.8)',
          )`${section.stirrups(axis)?.area ?? 0}/${leg.s}·${z}·${fywd}·${cot}`,
        );
        ofStruts.push(
          term(`V_Rd,max,${on}`, 'force', '6.2.3 (6.9)')`${αcw}·${bw}·${z}·${ν}·${fcd}/(${cot} + 1/${cot})`,
        );
      }
      const hoops =
        thin && term('T_Rd,s', 'moment', '6.3.2 (6.26), with (6.8)')`2·${thin.Ak}·${leg.area}/${leg.s}·${fywd}·${cot}`;
      const struts =
        thin &&
        term('T_Rd,max', 'moment', '6.3.2 (6.30)')`2·${ν}·${αcw}·${fcd}·${thin.Ak}·${thin.t}/(${cot} + 1/${cot})`;
      const tension =
        withBars && T && thin && term('ΔN', 'force', '6.3.2 (6.28)')`${T}·${thin.uk}·${cot}/(2·${thin.Ak})`;
      return [
        checkOf(named(' in the stirrups'), sumOfShares(T ? '6.3.2 (2)' : '6.2.3', ofStirrups, hoops)),
        checkOf(named(' in the struts'), sumOfShares(T ? '6.3.2 (6.29)' : '6.2.3', ofStruts, struts)),
        ...(tension ? [checkOf('Bending, with the tension of torsion', bendingWith(tension))] : []),
      ];
    };
    // The stirrups' share falls as 1/cotθ, and the struts' rises as cotθ + 1/cotθ. The bars' rises too.
    const [stirrups, struts] = trussAt(1, false).map(({ ratio }) => ratio.value);
    let [low, high] = [STEEPEST, Math.min(FLATTEST, Math.sqrt(Math.max(1, (2 * stirrups) / struts - 1) || 1))];
    let truss = trussAt(high);
    const barsGovern = ([own, , bars]: Check[]): boolean => bars?.ratio.value > own.ratio.value;
    for (let step = 0, isSought = barsGovern(truss) && high > low; step < 10 && isSought; step++) {
      const [middle, own] = [(low + high) / 2, trussAt((low + high) / 2)];
      [low, high] = barsGovern(own) ? [low, middle] : [middle, high];
      if (greatestOf(own) < greatestOf(truss)) truss = own;
    }
    return greatestOf(plain) < greatestOf(truss) ? plain : truss;
  };
}

function thinWallOf(section: ConcreteSection): Record<'t' | 'Ak' | 'uk', Term> {
  const [{ A, u, corners, wall }, { cover, diameter }] = [section.tube, section.outermost];
  const a = given('a', 'length', cover + diameter / 2, 'From the face to the middle of the outermost bar');
  const t = wall
    ? term('t_ef', 'length', '6.3.2 (1)')`min(max(${A}/${u}, 2·${a}), ${wall})`
    : term('t_ef', 'length', '6.3.2 (1)')`min(max(${A}/${u}, 2·${a}), 2·${A}/${u})`;
  return {
    t,
    Ak: term('A_k', 'area', '6.3.2 (1)')`${A} − ${u}·${t}/2 + ${corners}·${t}²/4`,
    uk: term('u_k', 'length', '6.3.2 (3)')`${u} − ${corners}·${t}`,
  };
}
