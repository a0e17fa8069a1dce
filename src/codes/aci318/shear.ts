import type { ConcreteSection } from '../concrete/concreteSection';
import { checkOf, shearsOf, type ConcreteRules } from '../concrete/rules';
import { greatestOf, type Check } from '../design';
import { given, term, total, type Term } from '../working';

/** 22.5 and 22.7, for concrete of normal weight and struts at 45°. `isPrestressed` is by the test of 22.5.6.2. */
export function shearAndTorsion(
  section: ConcreteSection,
  { psi, inch, fc }: Record<'psi' | 'inch' | 'fc', Term>,
  isPrestressed: boolean,
): ConcreteRules['shearChecks'] {
  const φ = given('φ_v', 'number', 0.75, 'Table 21.2.1');
  const root = term('v_0', 'stress', '√f′c, by 22.5.3.1')`min(√(${fc}/${psi}), 100)·${psi}`;
  const leg = section.stirrups();
  const fyt =
    leg &&
    term(
      'f_yt',
      'stress',
      'Table 20.2.2.4(a)',
    )`min(${given('f_y', 'stress', leg.strength, 'The stirrups’ yield stress')}, 60000·${psi})`;
  const { Ac, round } = section;

  return (forces, bendingWith) => {
    const Nu = given('N_u', 'force', 0 - forces.N, 'The axial compression');
    const shears = shearsOf(forces, 'V_u').map(({ axis, V, sense, M }) => {
      const [web, on] = [section.web(axis, sense), 'xy'[axis]];
      const bw = round ? given('b_w', 'length', round.D - round.bore, 'The diameter, less any bore: 22.5.2.2') : web.bw;
      const isShallow = round || (isPrestressed && web.d.value < 0.8 * web.h);
      const d = isShallow ? given('d', 'length', 0.8 * web.h, '0.8 of the depth: 22.5.2') : web.d;
      const Av = section.stirrups(axis)?.area;
      const least =
        leg &&
        fyt &&
        term('A_v,min', 'area', 'Table 9.6.3.4')`max(0.75·√(${fc}·${psi}), 50·${psi})·${bw}·${leg.s}/${fyt}`;
      const ρ = term('ρ_w', 'number', '22.5.5.1')`${web.As}/(${bw}·${d})`;
      const axial = term('v_N', 'stress', '22.5.5.1.2')`min(${Nu}/(6·${Ac}), 0.05·${fc})`;
      const size = term('λ_s', 'number', '22.5.5.1.3')`min(1, √(2/(1 + ${d}/(10·${inch}))))`;
      const slope = given('Vd/M', 'number', Math.min(1, (V.value * web.d.value) / M), 'Vu·dp/Mu, at most 1');
      const vc =
        isPrestressed && forces.N <= 0
          ? term('v_c', 'stress', 'Table 22.5.6.2')`max(2·${root}, min(0.6·${root} + 700·${psi}·${slope}, 5·${root}))`
          : Av && least && Av.value >= least.value
            ? term(
                'v_c',
                'stress',
                'Table 22.5.5.1 (a), (b)',
                least,
              )`max(0, min(max(2, 8·${ρ}^(1/3))·${root} + ${axial}, 5·${root}))`
            : term(
                'v_c',
                'stress',
                'Table 22.5.5.1 (c)',
              )`max(0, min(8·${size}·${ρ}^(1/3)·${root} + ${axial}, 5·${root}))`;
      const Vc = term(`V_c,${on}`, 'force', '22.5.1.1')`${vc}·${bw}·${d}`;
      const Vs = Av && leg && fyt && term(`V_s,${on}`, 'force', '22.5.8.5.3')`${Av}·${fyt}·${d}/${leg.s}`;
      const Vn = Vs
        ? term(`φV_n,${on}`, 'force', '22.5.1.1, 22.5.1.2')`${φ}·(${Vc} + min(${Vs}, 8·√(${fc}·${psi})·${bw}·${d}))`
        : term(`φV_n,${on}`, 'force', '22.5.1.1')`${φ}·${Vc}`;
      return { on, V, bw, d, vc, Vc, Vs, ratio: term(`u_${on}`, 'number', '22.5.1.1')`${V}/${Vn}` };
    });
    const checks = shears.map(({ on, ratio }) => checkOf(shears.length > 1 ? `Shear along ${on}` : 'Shear', ratio));
    if (shears.length > 1 && shears.every(({ ratio }) => ratio.value > 0.5))
      checks.push(
        checkOf('Shear both ways', term('u', 'number', '22.5.1.11')`(${shears[0].ratio} + ${shears[1].ratio})/1.5`),
      );
    if (!forces.T) return checks;

    const T = given('T_u', 'moment', Math.abs(forces.T), 'The torque');
    const { A, u, corners, wall, hollow } = section.tube;
    const Ag = wall ? given('A_g', 'area', A.value - hollow, 'The same, less the cells', A) : A;
    const fpc = given(
      'f_pc',
      'stress',
      (section.prestress - forces.N) / Ac.value,
      'The mean compression, with any prestress',
    );
    const threshold = term('T_th', 'moment', 'Table 22.7.4.1')`${root}·${Ag}²/${u}·√(max(0, 1 + ${fpc}/(4·${root})))`;
    const slight = [
      checkOf('Torsion, against its threshold', term('u', 'number', '22.7.1.1')`${T}/(${φ}·${threshold})`),
    ];
    if (!leg || !fyt) return [...checks, ...slight];

    const c = given(
      'c',
      'length',
      section.outermost.cover - (section.design.stirrups?.diameter ?? 0) / 2,
      'From the face to the middle of the stirrup, which hugs the bars',
    );
    const Aoh = term('A_oh', 'area', '22.7.6.1')`${A} − ${u}·${c} + ${corners}·${c}²`;
    const ph = term('p_h', 'length', '22.7.6.1')`${u} − 2·${corners}·${c}`;
    const Ao = term('A_o', 'area', '22.7.6.1.1')`0.85·${Aoh}`;
    const Tn = term('T_n', 'moment', '22.7.6.1 (a)')`2·${Ao}·${leg.area}·${fyt}/${leg.s}`;
    const ofShear = shears.map(
      ({ on, V, Vc, Vs }) => term(`u_s,${on}`, 'number', '22.5.8.1')`max(0, ${V}/${φ} − ${Vc})/${Vs ?? 0}`,
    );
    const hoops = total('u', '9.5.4.3', [term('u_T', 'number', '22.7.6.1')`${T}/(${φ}·${Tn})`, ...ofShear]);
    const vt = wall
      ? term('v_T', 'stress', '22.7.7.1, 22.7.7.2')`${T}/(1.7·${Aoh}·min(${Aoh}/${ph}, ${wall}))`
      : term('v_T', 'stress', '22.7.7.1')`${T}·${ph}/(1.7·${Aoh}²)`;
    const crushing = (shears.length > 0 ? shears : [undefined]).map((own): Check => {
      const v = own ? term('v_V', 'stress', '22.7.7.1')`${own.V}/(${own.bw}·${own.d})` : 0;
      const most = term(
        'v_max',
        'stress',
        '22.7.7.1',
      )`${φ}·(${own?.vc ?? term('v_c', 'stress', '22.5.5.1')`2·${root}`} + 8·${root})`;
      const ratio = wall
        ? term('u', 'number', '22.7.7.1 (b)')`(${v} + ${vt})/${most}`
        : term('u', 'number', '22.7.7.1 (a)')`√(${v}² + ${vt}²)/${most}`;
      return checkOf('Torsion in the struts', ratio);
    });
    // Bending takes its own factor, which is at most 0.9.
    const tension = term('ΔN', 'force', '22.7.6.1 (b)')`0.9/${φ}·${T}·${ph}/(2·${Ao})`;
    const truss = [
      checkOf('Torsion in the stirrups', hoops),
      crushing.reduce((a, b) => (b.ratio.value > a.ratio.value ? b : a)),
      checkOf('Bending, with the tension of torsion', bendingWith(tension)),
    ];
    return [...checks, ...(greatestOf(slight) <= 1 && greatestOf(slight) < greatestOf(truss) ? slight : truss)];
  };
}
