import type { HistoryAnswer } from '../../document/analyses/response';
import type { Reading } from '../display/reading';

/** Of a ready-made history. */
export function limitReadings({ limits, programme, section }: HistoryAnswer): Reading[] {
  const { elastic = null, plastic = null } = limits ?? {};
  const missing = limits ? 'There is none' : 'After the curve';
  const reserve = elastic && plastic && plastic / elastic;
  if (programme?.bending === 0) {
    return [
      {
        id: 'plasticTorque',
        name: 'Plastic torque',
        quantity: 'moment',
        value: plastic,
        missing,
        about: {
          meaning: 'The torque at which all of the section flows, without hardening.',
          formula:
            section.grades.length === 1
              ? '2 {yield}/√3 × the sand heap’s volume'
              : '∫ ({x} {zy} − {y} {zx}) dA, with |τ| = {yield}/√3 in each material',
          use: 'The curve approaches it, and passes it only by hardening.',
        },
      },
      {
        id: 'elasticTorque',
        name: 'Elastic limit',
        quantity: 'moment',
        value: elastic,
        missing,
        about: {
          meaning: 'The torque at which the greatest shear stress reaches {yield}/√3.',
          formula: '{torsionModulus} {yield}/√3',
          use: 'Below it the section springs back whole.',
        },
      },
      {
        id: 'reserve',
        name: 'Reserve',
        quantity: 'number',
        value: reserve,
        digits: 3,
        missing,
        about: {
          meaning: 'The plastic torque over the elastic limit.',
          formula: '{T_pl} / {limitTorque}',
          use: 'A round bar has 4/3, a thin strip 3/2 and a thin tube about 1. Tight fillets raise it, by yielding early.',
        },
      },
    ];
  }
  const why = 'The force alone yields it';
  const readings: Reading[] = [
    {
      id: 'plasticMoment',
      name: 'Plastic moment',
      quantity: 'moment',
      value: plastic,
      missing: 'None under this force',
      about: {
        meaning:
          'The moment about this axis at which all of the section flows under the axial force, without twist or hardening.',
        formula: '∫ ±{yield} d dA, d from the centroid\nSymmetric, without a force: {yield} {W_pl}',
        use: 'The neutral axis turns until there is no moment about the other axis, so a skew section has less than {yield} · {plasticModulusX}.',
      },
    },
    {
      id: 'elasticMoment',
      name: 'Elastic limit',
      quantity: 'moment',
      value: elastic,
      missing: why,
      about: {
        meaning: 'The moment at which a fibre first yields under the axial force, without twist.',
        formula: 'About a principal axis: ({yield} ∓ {N}/{area}) {W_el}',
        use: 'Below it the section springs back whole.',
      },
    },
    {
      id: 'reserve',
      name: 'Shape factor',
      quantity: 'number',
      value: reserve,
      digits: 3,
      missing: elastic === null ? why : 'None under this force',
      about: {
        meaning: 'The plastic moment over the elastic limit.',
        formula: '{M_pl} / {M_el}',
        use: 'Without an axial force a rectangle has 3/2, and a rolled I about 1.15 about its strong axis.',
      },
    },
  ];
  // A section that cracks has no elastic range.
  return section.cracks ? readings.slice(0, 1) : readings;
}
