import { about, defineLesson } from '../lesson';

const HEA_200 = { h: 190, b: 200, tw: 6.5, tf: 10 };

export const thinWall = defineLesson({
  id: 'thin-wall',
  title: 'Where thin-wall theory fails',
  summary: 'Four small fillets upset the textbook formulas for torsion.',
  sketch: 'M8,8H56V16H44Q35,16 35,25V44M29,44V25Q29,16 20,16H8V8M25,15a7,7 0 1 0 14,0a7,7 0 1 0 -14,0',
  setting:
    'Thin-wall theory sees an I-section as three strips, and adds up their torsion constants. For these plates, with fillets of only 2 mm, it is right to within 2%.',
  question: 'Give it the 18 mm fillets of a rolled HEA 200. They add 5% to its area. What do they add to $J$?',
  choices: [
    { text: 'About 40%', reply: 'They make a thick knot at each junction.', right: true },
    { text: 'About 5%', reply: 'Steel counts for far more where it thickens the section.' },
    { text: 'Next to nothing', reply: 'So says thin-wall theory, which has no place for them.' },
  ],
  control: {
    name: 'Fillet radius',
    quantity: 'length',
    values: [2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 21, 24, 27],
    start: 2,
    goal: 18,
    task: 'Grow the fillets to 18 mm, and watch where the stress gathers.',
  },
  model: (r) => ({ regions: [{ material: 'steel', shape: { kind: 'i', dimensions: { ...HEA_200, r } } }] }),
  view: () => ({ tab: 'section', settings: { field: 'T', axes: false, centres: false } }),
  watch: 'drawing',
  figures: {
    J: { name: 'Finite elements', quantity: 'inertia' },
    strips: { name: 'Three strips', quantity: 'inertia' },
    area: { name: 'Area', quantity: 'area' },
    peak: { name: 'Peak stress under 1 kNm', quantity: 'stress' },
    flange: { name: 'In the flange', quantity: 'stress' },
    concentration: { name: 'Peak over flange stress', quantity: 'number' },
  },
  measure(lab, doc) {
    const { J, area, torsionModulus } = lab.section(doc).section;
    const { h, b, tw, tf } = HEA_200;
    const [peak, flange] = [1e6 / lab.found(torsionModulus), (1e6 * tf) / J];
    return { J, area, strips: (2 * b * tf ** 3 + (h - tf) * tw ** 3) / 3, peak, flange, concentration: peak / flange };
  },
  readouts: ['J', 'strips', 'area', 'peak'],
  chart: { title: 'Torsion constant', lines: ['J', 'strips'] },
  explanation: [
    'Each strip of width $b$ and thickness $t$ is taken to twist by itself, whatever joins it to the others:',
    { formula: 'J \\approx \\tfrac13\\sum b\\,t^3', gives: 'strips' },
    'But stiffness goes with the cube of the thickness, and a junction with fillets is about twice as thick as the flange. The true $J$ is @J. Steel tables know this, and add a term for the fillets.',
    'The stress is the greater trap. With the true $J$, thin-wall theory gives the peak under 1 kNm as',
    { formula: '\\tau = \\frac{T\\,t_\\text{max}}{J}', gives: 'flange' },
    'The true peak is @peak, at the junction. In an HEA 200 it is about 1.8 times the formula’s, so the steel yields at little more than half the torque expected. Trust the theory for long, even walls, and doubt it wherever they meet.',
  ],
  claims: [
    { quote: 'right to within 2%', value: (at) => at(2).strips / at(2).J, within: about(1, 0.02) },
    { quote: 'They add 5% to its area', value: (at) => at(18).area / at(2).area, within: [1.045, 1.055] },
    { quote: 'About 40%', value: (at) => at(18).J / at(2).J, within: [1.35, 1.45] },
    { quote: 'about 1.8 times', value: (at) => at(18).concentration, within: [1.72, 1.85] },
  ],
});
