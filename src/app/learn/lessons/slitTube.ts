import { about, defineLesson } from '../lesson';

const [DIAMETER, WALL] = [120, 8];
const RADIUS = (DIAMETER - WALL) / 2;
const WHOLE = (Math.PI * (DIAMETER ** 4 - (DIAMETER - 2 * WALL) ** 4)) / 32;

export const slitTube = defineLesson({
  id: 'slit-tube',
  title: 'Slit a tube',
  summary: 'One cut takes away no steel, and nearly all of the stiffness.',
  sketch: 'M49.9,22A18,18 0 1 0 49.9,26H44.8A13,13 0 1 1 44.8,22ZM53,24h8',
  setting:
    'A steel tube, 120 mm across with an 8 mm wall, carries a torque. The arrows show the shear flowing round it, all one way.',
  question: 'Slit it from end to end with a blade of no width. How much of its torsional stiffness is left?',
  choices: [
    {
      text: 'Nearly all of it',
      reply: 'All the steel is still there, and it bends as before. But the flow needs a closed path.',
    },
    { text: 'About half', reply: 'The loss is far greater: the shear has to find a wholly different path.' },
    { text: 'Less than a hundredth', reply: 'And it is the last shred of wall that matters most.', right: true },
  ],
  control: {
    name: 'Depth of the cut',
    quantity: 'share',
    values: [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 0.95, 1],
    start: 0,
    goal: 1,
    task: 'Cut right through the wall, and watch the arrows.',
  },
  model: (depth) => {
    // The last step goes on into the bore.
    const tip = DIAMETER / 2 - WALL * (depth < 1 ? depth : 1.5);
    return {
      regions: [{ material: 'steel', shape: { kind: 'tube', dimensions: { d: DIAMETER, t: WALL } } }],
      cuts:
        depth > 0
          ? [
              [
                [tip, 0],
                [DIAMETER / 2 + WALL / 2, 0],
              ],
            ]
          : [],
    };
  },
  view: () => ({ tab: 'section', settings: { field: 'T', axes: false, centres: false } }),
  watch: 'drawing',
  figures: {
    J: { name: 'Torsion constant $J$', quantity: 'inertia' },
    left: { name: 'Stiffness left', quantity: 'share' },
    Ixx: { name: 'Bending inertia $I_{xx}$', quantity: 'inertia' },
    closed: { name: 'Closed', quantity: 'inertia' },
    open: { name: 'Open', quantity: 'inertia' },
    modulus: { name: 'Torque per unit of stress', quantity: 'modulus' },
  },
  measure(lab, doc) {
    const { J, Ixx, torsionModulus } = lab.section(doc).section;
    return {
      J,
      Ixx,
      left: J / WHOLE,
      modulus: lab.found(torsionModulus),
      closed: 2 * Math.PI * RADIUS ** 3 * WALL,
      open: (2 * Math.PI * RADIUS * WALL ** 3) / 3,
    };
  },
  readouts: ['J', 'left', 'Ixx'],
  chart: { title: 'Stiffness left', lines: ['left'] },
  explanation: [
    'In a closed tube the shear flows round the cell, with the radius $r$ as its lever. For a wall of thickness $t$:',
    { formula: 'J_\\text{closed} = 2\\pi r^3 t', gives: 'closed' },
    'No flow can cross a slit. It has to turn back along the other face of the wall, and its lever shrinks to a part of the thickness:',
    { formula: 'J_\\text{open} = \\tfrac{2}{3}\\pi r t^3', gives: 'open' },
    'Their ratio is $3(r/t)^2$, which is 147 for this tube, and the same torque gives some 20 times the stress. In 3D the lips of the slit slide past each other.',
    'A cut through 95% of the wall still leaves over 90% of the stiffness, since the flow squeezes past. But it leaves a crack, at whose tip the stress has no bound.',
  ],
  claims: [
    { quote: 'Less than a hundredth', value: (at) => at(1).left, within: [0, 0.01] },
    { quote: 'it bends as before', value: (at) => at(1).Ixx / at(0).Ixx, within: about(1, 1e-9) },
    { quote: '2\\pi r^3 t', value: (at) => at(0).J / at(0).closed, within: about(1, 0.01) },
    { quote: '\\pi r t^3', value: (at) => at(1).J / at(1).open, within: about(1, 0.02) },
    { quote: '147 for this tube', value: (at) => at(0).J / at(1).J, within: about(147, 0.025) },
    { quote: 'some 20 times the stress', value: (at) => at(0).modulus / at(1).modulus, within: about(20, 0.1) },
    { quote: 'still leaves over 90%', value: (at) => at(0.95).left, within: [0.9, 1] },
  ],
});
