import { about, defineLesson, STEEL } from '../lesson';

const SIDE = 60;
const SHEAR_YIELD = STEEL.yield / Math.sqrt(3);

export const sandHeap = defineLesson({
  id: 'sand-heap',
  title: 'The membrane and the sand heap',
  summary: 'A soap film shows elastic torsion, and a heap of sand its end.',
  sketch: 'M3,36H30M4,36Q16.5,6 29,36M34,36H61M35,36L47.5,14L60,36',
  setting:
    'Stretch a membrane over a hole of the section’s shape, and blow it up. Its slope is the shear stress of torsion, and the volume under it is half the torque. This square bar has just begun to yield where the membrane is steepest: at the middle of each side.',
  question: 'Keep twisting. How much more torque can the bar take?',
  choices: [
    { text: 'None: it has yielded', reply: 'Only four points have. The core and the corners are hardly stressed yet.' },
    { text: 'About 60% more', reply: 'The reserve is in the core and the corners.', right: true },
    {
      text: 'Any amount, if it twists enough',
      reply: 'Without hardening the slope has a limit, and so has the volume.',
    },
  ],
  control: {
    name: 'Twist over that at first yield',
    quantity: 'number',
    values: [1, 1.25, 1.5, 2, 3, 4, 6, 8],
    start: 1,
    goal: 8,
    task: 'Twist it 8 times as far, and watch the yielded zones spread.',
  },
  model: () => ({
    regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { h: SIDE, b: SIDE, r: 0 } } }],
  }),
  view: (twist) =>
    twist === 1
      ? { tab: 'section', settings: { field: 'prandtl', subject: 'slice', axes: false, centres: false } }
      : { tab: 'yield', settings: { yield: 'torsion', yieldUpTo: twist, yieldUnloads: false } },
  watch: 'drawing',
  figures: {
    torque: { name: 'Torque $T$', quantity: 'moment' },
    gain: { name: 'Over that at first yield', quantity: 'share' },
    yielded: { name: 'Area yielded', quantity: 'share' },
    elastic: { name: 'First yield', quantity: 'moment' },
    plastic: { name: 'Sand heap', quantity: 'moment' },
  },
  measure(lab, doc, twist) {
    const { step, elastic, plastic } = lab.twisted(doc, twist);
    // First yield is shown on the Section tab, whose finer mesh finds the peak better.
    const torque = twist === 1 ? elastic : step.values.T;
    return { torque, gain: torque / elastic, yielded: step.yielded, elastic, plastic };
  },
  readouts: ['torque', 'gain', 'yielded'],
  chart: { title: 'Torque', lines: ['torque', 'plastic', 'elastic'] },
  explanation: [
    "Prandtl’s stress function $\\phi$ obeys the equation of a membrane under pressure, with the rate of twist $\\theta'$ as the pressure:",
    { formula: "\\nabla^2\\phi = -2G\\theta', \\quad T = 2\\int\\phi\\,dA" },
    'On a square of side $a$, its slope first reaches the yield stress in shear, $\\tau_y = f_y/\\sqrt3$, at',
    { formula: 'T_\\text{el} = 0.208\\,a^3\\tau_y', gives: 'elastic' },
    'It can grow no steeper there, as if it met a roof of that slope. With more twist it clings to more of the roof. In the end it has one slope everywhere, like dry sand poured on the section. On a square that is a pyramid, and twice its volume is',
    { formula: 'T_\\text{pl} = \\tfrac13\\,a^3\\tau_y', gives: 'plastic' },
    'Four times the twist of first yield brings the torque within 3% of that. The ridges of the heap stay elastic to the last.',
  ],
  claims: [
    { quote: 'About 60% more', value: (at) => at(8).gain, within: about(1.6, 0.01) },
    { quote: 'has just begun to yield', value: (at) => at(1.25).yielded - at(1).yielded, within: [0.05, 0.2] },
    { quote: '0.208\\,a^3', value: (at) => at(1).elastic, within: about(0.208 * SIDE ** 3 * SHEAR_YIELD, 0.01) },
    { quote: '\\tfrac13\\,a^3', value: (at) => at(8).plastic, within: about((SIDE ** 3 * SHEAR_YIELD) / 3, 0.003) },
    { quote: 'within 3% of that', value: (at) => at(4).torque / at(4).plastic, within: [0.97, 1] },
    { quote: 'stay elastic to the last', value: (at) => at(8).yielded, within: [0.7, 0.99] },
  ],
});
