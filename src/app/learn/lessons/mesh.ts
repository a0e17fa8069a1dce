import { about, defineLesson } from '../lesson';

const [WIDTH, THICKNESS] = [80, 16];
/** Saint-Venant's series. At this slenderness its hyperbolic tangents are 1, which leaves Σ 1/n⁵ over odd n. */
const EXACT = ((WIDTH * THICKNESS ** 3) / 3) * (1 - (192 / Math.PI ** 5) * (THICKNESS / WIDTH) * 1.004_523_8);

export const mesh = defineLesson({
  id: 'mesh',
  title: 'Does the mesh matter?',
  summary: 'A coarse mesh gets the area right and the stiffness wrong.',
  sketch: 'M4,14H60V34H4ZM4,34L32,14V34M32,24H60M46,14V34M32,24L46,14M32,34L60,14M46,34L60,24',
  setting:
    'A flat bar is meshed with a few linear triangles, the simplest elements there are. They fill it exactly, so its area is exact. Its warping is only a rough guess, and so is the $J$ that follows from it.',
  question: 'Make the elements smaller. What does that $J$ do?',
  choices: [
    { text: 'It rises to the true value', reply: 'The other bound does, which comes from the stress function.' },
    { text: 'It falls to the true value', reply: 'A mesh that limits the motion is always too stiff.', right: true },
    { text: 'It scatters about the true value', reply: 'It can’t: it is always on the same side.' },
  ],
  control: {
    name: 'Element size',
    quantity: 'length',
    values: [1, 1.5, 2, 3, 4, 6, 8],
    start: 8,
    goal: 2,
    task: 'Refine the mesh to 2 mm.',
  },
  model: (size) => ({
    regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { h: THICKNESS, b: WIDTH, r: 0 } } }],
    mesh: { element: 't3', size },
  }),
  view: () => ({
    tab: 'section',
    settings: { field: 'warping', subject: 'slice', mesh: true, axes: false, centres: false },
  }),
  watch: 'drawing',
  figures: {
    elements: { name: 'Elements', quantity: 'number' },
    upper: { name: 'From warping', quantity: 'inertia' },
    lower: { name: 'From the stress function', quantity: 'inertia' },
    exact: { name: 'Exact', quantity: 'inertia' },
    area: { name: 'Area', quantity: 'area' },
    gap: { name: 'Gap between the bounds', quantity: 'share' },
    quadraticGap: { name: 'The same with quadratic elements', quantity: 'share' },
  },
  measure(lab, doc, size) {
    const { section, mesh } = lab.section(doc);
    const [lower, upper] = lab.found(section.JBounds);
    const quadratic = lab.found(lab.section({ ...doc, mesh: { element: 't6', size } }).section.JBounds);
    return {
      elements: mesh.elements,
      area: section.area,
      upper,
      lower,
      exact: EXACT,
      gap: (upper - lower) / EXACT,
      quadraticGap: (quadratic[1] - quadratic[0]) / EXACT,
    };
  },
  readouts: ['elements', 'upper', 'lower', 'exact'],
  chart: { title: 'Torsion constant', lines: ['upper', 'lower', 'exact'] },
  explanation: [
    'The true warping is the one of least strain energy. A mesh can choose only among its own shapes, so it never does as well, and its $J$ is too high. Solving for the stress function instead errs the other way. Together they trap the truth:',
    { formula: 'J_\\phi \\le J \\le J_\\omega' },
    'So the gap is an error bar that needs no exact answer. With elements of size $h$ and degree $p$ it shrinks as',
    { formula: '\\frac{J_\\omega - J_\\phi}{J} \\;\\propto\\; h^{2p}' },
    'Halving linear elements leaves about a quarter of it. It is now @gap, where quadratic elements of the same size leave @quadraticGap.',
    'Venant normally takes quadratic elements, refines where the two solutions disagree, and reports the middle of the bounds with its error.',
  ],
  claims: [
    { quote: 'its area is exact', value: (at) => at(8).area, within: about(WIDTH * THICKNESS, 1e-12) },
    {
      quote: 'It falls to the true value',
      value: (at) => (at(2).upper - EXACT) / (at(8).upper - EXACT),
      within: [0, 0.1],
    },
    { quote: 'The other bound does', value: (at) => (at(2).lower - EXACT) / (at(8).lower - EXACT), within: [0, 0.1] },
    {
      quote: 'Together they trap the truth',
      value: (at) => Math.min(...[1, 2, 4, 8].flatMap((size) => [at(size).upper - EXACT, EXACT - at(size).lower])),
      within: [0, Infinity],
    },
    { quote: 'about a quarter of it', value: (at) => at(2).gap / at(4).gap, within: about(0.25, 0.15) },
    {
      quote: 'h^{2p}',
      value: (at) => Math.log(at(8).quadraticGap / at(1).quadraticGap) / Math.log(8),
      within: about(4, 0.1),
    },
  ],
});
