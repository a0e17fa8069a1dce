import { about, defineLesson, evenly, G, STEEL } from '../lesson';
import { box, lineLoad } from './box';

const [WIDTH, DEPTH, WALL, SPAN, LOAD] = [600, 400, 8, 8000, 20];

export const distortion = defineLesson({
  id: 'distortion',
  title: 'Box distortion',
  summary: 'A box is stiff in torsion only while it keeps its shape.',
  sketch:
    'M15,12Q24,10 33,16T53,20Q49,26 50,31T49,42Q40,43 31,37T11,34Q15,29 14,23T15,12M5,26V10M2,14L5,10L8,14M59,22V38M56,34L59,38L62,34',
  setting:
    'A box girder spans 8 m. An even load pushes one web down and pulls the other up, which makes a torque. Five diaphragms inside keep the section square, and its corners move about as far as torsion theory says.',
  question: 'Take out all five. The section, and so $J$, stay the same. How far do the corners move?',
  choices: [
    { text: 'As far as before', reply: 'So says any theory that keeps the section rigid. Nothing keeps it so now.' },
    { text: 'About twice as far', reply: 'Far more: only the bending of thin plates holds the shape.' },
    { text: 'Over ten times as far', reply: 'The box folds towards a parallelogram.', right: true },
  ],
  control: {
    name: 'Inner diaphragms',
    quantity: 'number',
    values: evenly(0, 5, 1),
    start: 5,
    goal: 0,
    task: 'Take the diaphragms out one by one.',
  },
  model: (count) => ({
    walls: [box(WIDTH, DEPTH, WALL)],
    beam: {
      length: SPAN,
      theory: 'distortion',
      supports: evenly(0, count + 1, 1).map((i) => ({
        kind: i === 0 || i > count ? 'diaphragm' : 'stiffener',
        z: (i * SPAN) / (count + 1),
      })),
      loads: [lineLoad(0, DEPTH, LOAD), lineLoad(WIDTH, DEPTH, -LOAD)],
    },
  }),
  view: (count) => ({
    tab: 'beam',
    settings: { beamField: 'xx', beamPlane: middleOfBay(count), centres: false, exaggeration: 2 },
  }),
  watch: 'scene',
  figures: {
    moves: { name: 'A corner moves', quantity: 'length' },
    rigid: { name: 'With a rigid section', quantity: 'length' },
    ratio: { name: 'Their ratio', quantity: 'number' },
    frame: { name: 'Held by the frame alone', quantity: 'length' },
    reach: { name: 'Decay length', quantity: 'span' },
  },
  measure(lab, doc, count) {
    const z = SPAN * middleOfBay(count);
    const [corner] = lab.beam(doc, [[0, DEPTH, z]]).probes;
    const moves = lab.found(corner).u[1];
    const J = (2 * (WIDTH * DEPTH) ** 2 * WALL) / (WIDTH + DEPTH);
    const rigid = ((LOAD * WIDTH * z * (SPAN - z)) / (2 * G * J)) * (WIDTH / 2);
    const plate = (STEEL.E * WALL ** 3) / (12 * (1 - STEEL.nu ** 2));
    const K = (24 * plate) / (WIDTH + DEPTH);
    const ID = ((WIDTH * DEPTH) ** 2 * WALL * (WIDTH + DEPTH)) / 96;
    return {
      moves,
      rigid,
      ratio: moves / rigid,
      frame: ((LOAD * WIDTH) / (2 * K)) * (WIDTH / 4),
      reach: ((4 * STEEL.E * ID) / K) ** 0.25,
    };
  },
  readouts: ['moves', 'rigid', 'ratio'],
  chart: { title: 'A corner moves', lines: ['moves', 'rigid'] },
  explanation: [
    'Torsion needs a shear flow in all four walls, but this load acts on the webs alone. What is left over squeezes the box along a diagonal, and changes its corner angles by $\\gamma$.',
    'Two things resist. The walls bend across their thickness as a frame of stiffness $K$, and in their own planes as beams, with the constant $I_d$. Under a torque $m$ per length, that is the equation of a beam on springs:',
    { formula: "EI_d\\,\\gamma'''' + K\\gamma = \\tfrac12 m" },
    'Diaphragms are that beam’s supports, and the reach of each is',
    { formula: '\\ell = \\sqrt[4]{4EI_d/K}', gives: 'reach' },
    'Four times that far apart they do nothing for the middle of the bay, and the frame alone holds its shape. For a box of width $b$ it lets a corner move by',
    { formula: '\\frac{m b}{8K}', gives: 'frame' },
    'That, or a little more, comes on top of the twist, with bending stress across the walls that the colours show.',
  ],
  claims: [
    { quote: 'about as far as torsion theory says', value: (at) => at(5).ratio, within: [1, 1.3] },
    { quote: 'Over ten times as far', value: (at) => at(0).moves / at(5).moves, within: [10, 13] },
    { quote: '\\frac{m b}{8K}', value: (at) => (at(0).moves - at(0).rigid) / at(0).frame, within: [1, 1.2] },
    // Midspan of a simply supported beam on springs under an even load (Hetényi).
    {
      quote: 'the equation of a beam on springs',
      value: (at) => {
        const { moves, rigid, frame, reach } = at(0);
        const k = SPAN / reach;
        return (moves - rigid) / frame / (1 - (2 * Math.cos(k / 2) * Math.cosh(k / 2)) / (Math.cos(k) + Math.cosh(k)));
      },
      within: about(1, 0.05),
    },
    { quote: 'Four times that far apart', value: (at) => SPAN / at(0).reach, within: about(4, 0.05) },
  ],
});

/** The middle of the bay nearest to midspan, as a share of the span. */
function middleOfBay(diaphragms: number): number {
  return (Math.floor(diaphragms / 2) + 0.5) / (diaphragms + 1);
}
