import { about, defineLesson, STEEL } from '../lesson';

const STUD = { h: 120, b: 60, t: 1.5, r: 2 };
const LENGTH = 3000;

export const buckling = defineLesson({
  id: 'buckling',
  title: 'Three ways to buckle',
  summary: 'A thin stud can ripple, open up, or bow as a whole.',
  sketch: 'M4,6C8,40 15,40 21,26S31,34 38,22S46,8 50,18S56,40 61,43',
  setting:
    'A cold-formed stud is pressed along its length. The curve gives the load at which it buckles in waves of each length. Move along it to see three kinds: local ripples in the plates, distortion as the flanges swing, and global buckling of the whole member.',
  question: 'Lengthen the lips from 10 to 20 mm. Which critical stress gains most?',
  choices: [
    { text: 'Local', reply: 'The web ripples first, and the lips are far from it.' },
    { text: 'Distortional', reply: 'The lips are what holds the flanges’ free edges.', right: true },
    { text: 'Global, on a length of 3 m', reply: 'It gains a little, as the lips add inertia.' },
  ],
  control: {
    name: 'Lip length',
    quantity: 'length',
    values: [10, 12, 14, 16, 18, 20, 24],
    start: 10,
    goal: 20,
    task: 'Lengthen the lips to 20 mm, and watch the two dips of the curve.',
  },
  model: (c) => ({ regions: [{ material: 'steel', shape: { kind: 'lipped-c', dimensions: { ...STUD, c } } }] }),
  view: (lip) => ({ tab: 'stability', settings: { stability: 'signature', signatureMinimum: lip < 20 ? 0 : 1 } }),
  watch: 'scene',
  figures: {
    local: { name: 'Local', quantity: 'stress' },
    distortional: { name: 'Distortional', quantity: 'stress' },
    global: { name: 'Global, at 3 m', quantity: 'stress' },
    localWave: { name: 'Local half-wave', quantity: 'length' },
    distortionalWave: { name: 'Distortional half-wave', quantity: 'length' },
    plate: { name: 'The web as a hinged plate', quantity: 'stress' },
    euler: { name: 'Euler', quantity: 'stress' },
  },
  measure(lab, doc) {
    const { curve, minima } = lab.signature(doc);
    const { area, I2 } = lab.section(doc).section;
    const [local, distortional] = ['local', 'distortional'].map((own) =>
      lab.found(minima.find(({ kind }) => kind === own)),
    );
    // Between its points the curve is all but straight on logarithmic axes.
    const next = curve.findIndex(({ halfWavelength }) => halfWavelength > LENGTH);
    const [a, b] = [curve[next - 1], curve[next]];
    const share = Math.log(LENGTH / a.halfWavelength) / Math.log(b.halfWavelength / a.halfWavelength);
    const { E, nu } = STEEL;
    return {
      local: lab.found(local.factor) / area,
      distortional: lab.found(distortional.factor) / area,
      global: (lab.found(a.factor) ** (1 - share) * lab.found(b.factor) ** share) / area,
      localWave: local.halfWavelength,
      distortionalWave: distortional.halfWavelength,
      plate: ((4 * Math.PI ** 2 * E) / (12 * (1 - nu ** 2))) * (STUD.t / (STUD.h - STUD.t)) ** 2,
      euler: (Math.PI ** 2 * E * I2) / (area * LENGTH ** 2),
    };
  },
  readouts: ['local', 'distortional', 'global'],
  chart: { title: 'Critical stress', lines: ['local', 'distortional', 'global'] },
  explanation: [
    'Local buckling keeps the folds straight. Its half-wave, @localWave, is a little less than the web’s depth $h$. The flanges restrain the web, so it does better than a hinged plate:',
    { formula: '\\sigma = \\frac{4\\pi^2 E}{12(1-\\nu^2)}\\left(\\frac{t}{h}\\right)^2', gives: 'plate' },
    'In distortional buckling each flange swings about its fold with the web, in half-waves several times as long: @distortionalWave. The lip has to bend in its own plane to follow, and its stiffness for that goes with the cube of its length.',
    'Global buckling keeps the section’s shape. A channel twists as it bows, so at 3 m it buckles below Euler’s stress for bending alone:',
    { formula: '\\sigma = \\frac{\\pi^2 E I}{A L^2}', gives: 'euler' },
    'These are elastic critical stresses, not strengths. Plates carry more after they ripple, and imperfections and yielding take some away.',
  ],
  claims: [
    { quote: 'Distortional', value: (at) => at(20).distortional / at(10).distortional, within: [1.5, 2.5] },
    { quote: 'the lips are far from it', value: (at) => at(20).local / at(10).local, within: about(1, 0.05) },
    { quote: 'It gains a little', value: (at) => at(20).global / at(10).global, within: [1.05, 1.35] },
    { quote: 'a little less than the web’s depth', value: (at) => at(20).localWave / STUD.h, within: [0.7, 1] },
    { quote: 'better than a hinged plate', value: (at) => at(10).local / at(10).plate, within: [1, 6.97 / 4] },
    { quote: 'several times as long', value: (at) => at(10).distortionalWave / at(10).localWave, within: [3, 8] },
    { quote: 'below Euler’s stress', value: (at) => at(20).global / at(20).euler, within: [0.3, 0.95] },
  ],
});
