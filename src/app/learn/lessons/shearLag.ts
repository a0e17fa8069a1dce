import { about, defineLesson } from '../lesson';
import { box, lineLoad } from './box';

const [WIDTH, DEPTH, WALL, LOAD] = [1000, 250, 25, 100];

export const shearLag = defineLesson({
  id: 'shear-lag',
  title: 'Shear lag against span',
  summary: 'On a short span, the middle of a wide flange shirks its share.',
  sketch: 'M7,28H57V42H7ZM7,24V6Q32,30 57,6V24Z',
  setting:
    'A steel box, 1 m wide, spans between two supports with an even load hung from its webs. Beam theory gives its top flange one stress from web to web. On a span of 8 m it is nearly right: the peak at midspan is 2.4% higher.',
  question: 'Halve the span to 4 m. By how much does the peak exceed beam theory’s stress now?',
  choices: [
    { text: 'By about 5%: twice as much', reply: 'It grows faster than that: with the square of width over span.' },
    { text: 'By about 10%: four times as much', reply: 'It goes with the square of width over span.', right: true },
    { text: 'By about 20%: eight times as much', reply: 'Not so fast: it goes with the square of width over span.' },
  ],
  control: {
    name: 'Span',
    quantity: 'span',
    values: [1500, 2000, 3000, 4000, 6000, 8000, 12_000],
    start: 8000,
    goal: 4000,
    task: 'Shorten the span to 4 m and beyond, and watch the colours across the top flange.',
  },
  model: (length) => ({
    walls: [box(WIDTH, DEPTH, WALL)],
    beam: {
      length,
      theory: 'warping',
      supports: [0, length].map((z) => ({ kind: 'diaphragm', z })),
      loads: [0, WIDTH].map((x) => lineLoad(x, -WALL / 2, -LOAD / 2)),
    },
  }),
  view: () => ({ tab: 'beam', settings: { beamField: 'zz', beamPlane: 0.5, centres: false } }),
  watch: 'scene',
  figures: {
    excess: { name: 'Peak above beam theory', quantity: 'share' },
    middle: { name: 'Mid-flange stress, of beam theory’s', quantity: 'share' },
    effective: { name: 'Effective width', quantity: 'share' },
    eurocode: { name: 'Eurocode 3', quantity: 'share' },
  },
  measure(lab, doc, length) {
    const { shearLag, probes } = lab.beam(doc, [[WIDTH / 2, DEPTH, length / 2]]);
    const { width, stations } = lab.found(shearLag.flanges.find(({ side }) => side === 'top'));
    const midspan = lab.found(stations.find(({ z }) => Math.abs(z / length - 0.5) < 1e-6));
    const plane = (((LOAD * length ** 2) / 8) * (DEPTH / 2)) / lab.section(doc).section.Ixx;
    return {
      excess: lab.found(midspan.peakFactor) - 1,
      middle: -lab.found(probes[0]).stress.zz / plane,
      effective: lab.found(midspan.effectiveWidth) / width,
      eurocode: 1 / (1 + 6.4 * (WIDTH / 2 / length) ** 2),
    };
  },
  readouts: ['excess', 'middle', 'effective'],
  chart: { title: 'Effective width', lines: ['effective', 'eurocode'] },
  explanation: [
    'A flange gets its force from the webs, by shear along its edges. That shear strains it, so its middle lags behind: the section warps, and the stress is greatest at the webs.',
    'The lag grows with the load, but the bending stress with the load times the square of the span $L$. So with $b_0$ as half the flange’s width,',
    {
      formula:
        '\\frac{\\sigma_\\text{peak}}{\\sigma_\\text{beam}} - 1 \\;\\propto\\; \\frac{E}{G}\\left(\\frac{b_0}{L}\\right)^2',
    },
    'Designers keep beam theory, and use a narrower flange that carries the same force at the peak stress. Here that is @effective of the width. For a sagging span, Eurocode 3 gives the share',
    { formula: '\\beta = \\frac{1}{1 + 6.4\\,(b_0/L)^2}', gives: 'eurocode' },
    'Under a concentrated load, or over an inner support, the lag is greater still.',
  ],
  claims: [
    { quote: 'the peak at midspan is 2.4% higher', value: (at) => at(8000).excess, within: [0.0235, 0.025] },
    { quote: 'By about 10%: four times as much', value: (at) => at(4000).excess, within: [0.095, 0.105] },
    {
      quote: 'the square of width over span',
      value: (at) => at(4000).excess / at(8000).excess,
      within: about(4, 0.03),
    },
    { quote: 'its middle lags behind', value: (at) => at(2000).middle, within: [0.5, 0.9] },
    { quote: '1 + 6.4', value: (at) => at(4000).effective / at(4000).eurocode, within: about(1, 0.03) },
  ],
});
