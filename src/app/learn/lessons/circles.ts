import { about, defineLesson, evenly } from '../lesson';

const DIAMETER = 100;

export const circles = defineLesson({
  id: 'circles',
  title: 'Why only circles don’t warp',
  summary: 'Squash a round shaft, and see its sections leave their plane.',
  sketch: 'M4,24a13,13 0 1 0 26,0a13,13 0 1 0 -26,0M35,24a13,7 0 1 0 26,0a13,7 0 1 0 -26,0M48,17v14M35,24h26',
  setting:
    'Twist a round shaft, and each section turns but stays flat. Its torsion constant $J$ is then the polar moment $I_p$, which grows as material moves away from the axis.',
  question:
    'Squash it into an ellipse of the same area, three times as wide as it is deep. That raises $I_p$ by two thirds. What does $J$ do?',
  choices: [
    { text: 'It falls by 40%', reply: 'Of all solid shapes of one area, the circle is the stiffest.', right: true },
    { text: 'It stays the same', reply: 'The area stays, but the shape decides how much of it works.' },
    { text: 'It rises by two thirds too', reply: 'It would if sections stayed flat. Only a circle’s do.' },
  ],
  control: {
    name: 'Width over depth',
    quantity: 'number',
    values: evenly(1, 4, 0.125),
    start: 1,
    goal: 3,
    task: 'Squash the shaft until it is 3 times as wide as it is deep.',
  },
  model: (ratio) => {
    const dimensions = { b: DIAMETER * Math.sqrt(ratio), h: DIAMETER / Math.sqrt(ratio) };
    return { regions: [{ material: 'steel', shape: { kind: 'ellipse', dimensions } }] };
  },
  view: () => ({ tab: 'section', settings: { field: 'warping', subject: 'slice', axes: false, centres: false } }),
  framing: { x: 0, y: 0, width: 1.7 * DIAMETER, height: DIAMETER },
  watch: 'scene',
  figures: {
    J: { name: 'Torsion constant $J$', quantity: 'inertia' },
    polar: { name: 'Polar moment $I_p$', quantity: 'inertia' },
    warping: { name: 'Greatest warping $\\omega$', quantity: 'area' },
    exact: { name: 'Saint-Venant’s formula', quantity: 'inertia' },
    lost: { name: 'Lost to warping', quantity: 'share' },
  },
  measure(lab, doc, ratio) {
    const { section, greatestWarping } = lab.section(doc);
    const [a, b] = [(DIAMETER / 2) * Math.sqrt(ratio), DIAMETER / 2 / Math.sqrt(ratio)];
    const polar = section.Ixx + section.Iyy;
    return {
      J: section.J,
      polar,
      warping: greatestWarping < 1e-4 * a * b ? 0 : greatestWarping,
      exact: (Math.PI * (a * b) ** 3) / (a * a + b * b),
      lost: 1 - section.J / polar,
    };
  },
  readouts: ['J', 'polar', 'warping'],
  chart: { title: 'Stiffness', lines: ['J', 'polar'] },
  explanation: [
    'A flat section that turns is sheared along circles about the axis. But no stress can cross a free surface, so at the edge the shear has to follow the outline. Where the two directions differ, the section warps by $\\omega$ to make up the difference:',
    { formula: '\\frac{\\partial\\omega}{\\partial n} = y\\,n_x - x\\,n_y' },
    'The right side is zero only where the outline runs along such a circle. So a round bar or tube stays flat, and every other shape warps. Warping relieves strain, and so it always costs stiffness:',
    { formula: 'J = I_p - \\int |\\nabla\\omega|^2\\,dA' },
    'Here it takes away @lost of $I_p$. The finite elements give $J$ = @J, and Saint-Venant’s solution for half-axes $a$ and $b$ agrees:',
    { formula: 'J = \\frac{\\pi a^3 b^3}{a^2 + b^2}', gives: 'exact' },
  ],
  claims: [
    { quote: 'is then the polar moment', value: (at) => at(1).J / at(1).polar, within: about(1, 1e-3) },
    { quote: 'a round bar or tube stays flat', value: (at) => at(1).warping, within: [0, 0] },
    // ω = xy(b² − a²)/(a² + b²), and xy reaches ab/2.
    { quote: 'every other shape warps', value: (at) => at(3).warping, within: about((0.8 * 50 * 50) / 2, 0.01) },
    { quote: 'by two thirds', value: (at) => at(3).polar / at(1).polar, within: about(5 / 3, 1e-3) },
    { quote: 'It falls by 40%', value: (at) => at(3).J / at(1).J, within: about(0.6, 2e-3) },
    { quote: 'and $b$ agrees', value: (at) => at(4).J / at(4).exact, within: about(1, 1e-3) },
  ],
});
