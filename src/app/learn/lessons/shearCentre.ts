import { about, defineLesson, evenly } from '../lesson';

const [DEPTH, WIDTH, WALL, LENGTH] = [160, 80, 5, 1500];

export const shearCentre = defineLesson({
  id: 'shear-centre',
  title: 'Find the shear centre',
  summary: 'Where must a load hang for a channel not to twist?',
  sketch: 'M52,7H28V41H52V37H32V11H52ZM14,6V21M10.5,16.5L14,21L17.5,16.5M12,25.5a2,2 0 1 0 4,0a2,2 0 1 0 -4,0',
  setting:
    'A channel is clamped at one end, and 2 kN hangs from a bracket at the other. The load passes through the centroid, 20 mm from the web, and yet the beam twists.',
  question: 'Where does the load have to hang for the beam to bend without twisting?',
  choices: [
    { text: 'Behind the web, in the air', reply: 'The point is not on the steel at all.', right: true },
    { text: 'On the web', reply: 'The web carries the vertical shear, but the flanges carry shear too.' },
    { text: 'Further out, between the flanges', reply: 'That lengthens its lever, and the beam twists more.' },
  ],
  control: {
    name: 'The load’s place, from the web',
    quantity: 'length',
    values: evenly(-60, 60, 5),
    start: 20,
    goal: -30,
    task: 'Slide the load until the twist vanishes.',
  },
  model: (x) => ({
    walls: [
      {
        material: 'steel',
        thickness: WALL,
        path: [
          [WIDTH, DEPTH],
          [0, DEPTH],
          [0, 0],
          [WIDTH, 0],
        ],
      },
    ],
    beam: {
      length: LENGTH,
      theory: 'benscoter',
      supports: [{ kind: 'clamped', z: 0 }],
      loads: [{ kind: 'point', z: LENGTH, at: [x, DEPTH / 2], force: [0, -2000, 0], bracket: true }],
    },
  }),
  // The drawing marks the shear centre only once it is found.
  view: (x) => ({ tab: 'beam', settings: { beamField: 'shear', centres: x === -30, beamPlane: 0.6 } }),
  watch: 'scene',
  figures: {
    twist: { name: 'Twist at the tip', quantity: 'angle' },
    deflection: { name: 'Deflection', quantity: 'length' },
    centroid: { name: 'Centroid', quantity: 'length' },
    solved: { name: 'Shear centre', quantity: 'length' },
    thin: { name: 'Thin-wall shear centre', quantity: 'length' },
  },
  measure(lab, doc) {
    const tip = lab.found(lab.beam(doc).stations.at(-1));
    const { shearCentre, centroid } = lab.section(doc).section;
    return {
      twist: (tip.twist * 180) / Math.PI,
      deflection: -tip.uy,
      centroid: centroid[0],
      solved: -lab.found(shearCentre)[0],
      thin: (3 * WIDTH ** 2) / (DEPTH + 6 * WIDTH),
    };
  },
  readouts: ['twist', 'deflection'],
  chart: { title: 'Twist at the tip', lines: ['twist'] },
  explanation: [
    'Bending needs shear in the flanges as well as in the web. It runs towards the web in one flange and away from it in the other, so the two flange forces $H$ make a couple over the depth $h$. The load $V$ balances that couple only from behind the web, at a distance $e$:',
    { formula: 'V e = H h' },
    'For flanges of width $b$ and thin walls of one thickness,',
    { formula: 'e = \\frac{3b^2}{h + 6b}', gives: 'thin' },
    'The finite elements, which know that the walls are 5 mm thick, give @solved. This is the shear centre. Anywhere else the load is also a torque, and the twist grows in step with its distance from there. An open section has little stiffness to resist it.',
  ],
  claims: [
    { quote: 'through the centroid, 20 mm from the web', value: (at) => at(20).centroid, within: about(20, 0.01) },
    { quote: 'and yet the beam twists', value: (at) => -at(20).twist, within: [1, 10] },
    { quote: 'Behind the web, in the air', value: (at) => at(-30).twist / at(20).twist, within: [-0.005, 0.005] },
    { quote: 'the beam twists more', value: (at) => at(60).twist / at(20).twist, within: [1.5, 2] },
    { quote: '\\frac{3b^2}{h + 6b}', value: (at) => at(20).solved / at(20).thin, within: about(1, 0.01) },
    { quote: 'grows in step with its distance', value: (at) => at(30).twist / at(0).twist, within: about(2, 0.01) },
  ],
});
