import { about, defineLesson, G, STEEL } from '../lesson';

const IPE_300 = { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 };
const TORQUE = 1e6;

export const bimoment = defineLesson({
  id: 'bimoment',
  title: 'Restrained warping and the bimoment',
  summary: 'Clamp an I-beam, and its flanges fight the torque by bending.',
  sketch: 'M8,6V42M8,11l-4,4M8,20l-4,4M8,29l-4,4M8,38l-4,4M8,22Q36,22 58,8M8,26Q36,26 58,40',
  setting:
    'An IPE 300 is clamped at one end and twisted by 1 kNm at the other. The clamp keeps its section from warping. At 8 m long that matters little: it twists 84% as far as the formula for free warping, $TL/GJ$, says.',
  question: 'Shorten it to 1 m. How far does it twist now, against the same formula?',
  choices: [
    { text: 'Still about 84%', reply: 'The clamp’s reach is a length of its own, which doesn’t shrink with the beam.' },
    { text: 'About half', reply: 'That is so at 2.5 m. At 1 m the whole beam lies within the clamp’s reach.' },
    { text: 'About a sixth', reply: 'The flanges now carry most of the torque by bending.', right: true },
  ],
  control: {
    name: 'Length',
    quantity: 'span',
    values: [500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 6000, 8000],
    start: 8000,
    goal: 1000,
    task: 'Shorten the beam to 1 m. The colours are stress along the beam, from torque alone.',
  },
  model: (length) => ({
    regions: [{ material: 'steel', shape: { kind: 'i', size: 'IPE 300', dimensions: IPE_300 } }],
    beam: {
      length,
      theory: 'benscoter',
      supports: [{ kind: 'clamped', z: 0 }],
      loads: [{ kind: 'section', z: length, moment: [0, 0, TORQUE] }],
    },
  }),
  view: () => ({ tab: 'beam', settings: { beamField: 'zz', beamPlane: 0, centres: false } }),
  watch: 'scene',
  figures: {
    twist: { name: 'Twist at the tip', quantity: 'angle' },
    share: { name: 'Against free warping', quantity: 'share' },
    B: { name: 'Bimoment at the clamp', quantity: 'bimoment' },
    stress: { name: 'Stress at a flange’s tip', quantity: 'stress' },
    reach: { name: 'Decay length', quantity: 'span' },
    vlasov: { name: 'Vlasov’s formula', quantity: 'share' },
    vlasovB: { name: 'Vlasov’s bimoment', quantity: 'bimoment' },
    warpingTorque: { name: 'Torque carried by the flanges', quantity: 'share' },
  },
  measure(lab, doc, length) {
    const { stations, probes } = lab.beam(doc, [[IPE_300.b / 2, IPE_300.h / 2 - IPE_300.tf, 0]]);
    const { J, Iw } = lab.section(doc).section;
    const reach = Math.sqrt((STEEL.E * lab.found(Iw)) / (G * J));
    const { twist, Tw } = lab.found(stations.at(-1));
    return {
      twist: (twist * 180) / Math.PI,
      share: (twist * G * J) / (TORQUE * length),
      B: Math.abs(stations[0].B),
      stress: Math.abs(lab.found(probes[0]).stress.zz),
      reach,
      vlasov: 1 - (reach / length) * Math.tanh(length / reach),
      vlasovB: TORQUE * reach * Math.tanh(length / reach),
      warpingTorque: Tw / TORQUE,
    };
  },
  readouts: ['twist', 'share', 'B', 'stress'],
  chart: { title: 'Twist against free warping', lines: ['share', 'vlasov'] },
  explanation: [
    'As the beam twists, its flanges swing opposite ways. The clamp makes each bend like a cantilever, and their shear forces carry a part of the torque:',
    { formula: "T = GJ\\,\\theta' - EI_w\\,\\theta'''" },
    'The clamp’s effect dies away over a length that the section alone decides:',
    { formula: '\\ell = \\sqrt{\\frac{EI_w}{GJ}}', gives: 'reach' },
    'Vlasov’s solution, which leaves out the flanges’ shear strain, gives the twist as a share of the free one:',
    { formula: '1 - \\frac{\\ell}{L}\\tanh\\frac{L}{\\ell}', gives: 'vlasov' },
    'The two flange moments are equal and opposite, so they add up to no moment at all. One of them times the distance between them is the bimoment. At the clamp it is',
    { formula: '|B| = T\\ell\\tanh\\frac{L}{\\ell}', gives: 'vlasovB' },
    'It stresses the flange tips by $\\sigma = B\\omega/I_w$, here @stress. A check with $N$, $M$ and $J$ alone finds none of that.',
  ],
  claims: [
    { quote: 'it twists 84% as far', value: (at) => at(8000).share, within: [0.835, 0.845] },
    { quote: 'That is so at 2.5 m', value: (at) => at(2500).share, within: about(0.5, 0.05) },
    { quote: 'About a sixth', value: (at) => at(1000).share, within: about(1 / 6, 0.04) },
    { quote: 'carry most of the torque', value: (at) => at(1000).warpingTorque, within: [0.5, 1] },
    { quote: '\\frac{\\ell}{L}\\tanh', value: (at) => at(2000).share / at(2000).vlasov, within: about(1, 0.01) },
    { quote: 'T\\ell\\tanh', value: (at) => at(1000).B / at(1000).vlasovB, within: about(1, 0.01) },
    // By hand: each flange is a plate that carries the moment B/h.
    {
      quote: 'It stresses the flange tips',
      value: (at) => (at(1000).stress * (300 - 10.7) * 10.7 * 150 ** 2) / (6 * at(1000).B),
      within: about(1, 0.06),
    },
  ],
});
