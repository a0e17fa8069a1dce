import type { StressBlock } from '../../codes/concrete/concreteJudge';
import type { LoadResults } from '../../document/analyses/stress';
import type { CheckAnswer } from '../../document/analyses/verdict';
import { barSizeOf } from '../../document/edit/bars/barSizes';
import type { BarEntry, SectionDocument } from '../../document/schema';
import type { PlasticCase } from '../../document/analyses/plastic';
import { curveAbout } from '../../engine/plastic/surface';
import { withMargins, type Chart, type Pair, type Series } from '../display/chart';
import { formatNumber } from '../display/figures';
import type { Format } from '../display/format';
import type { Explanation, Reading } from '../display/reading';
import { tableOf, type Block, type Table } from './blocks';
import { cutChart, cutTable } from './plastic';

export const ABOUT_CONCRETE = {
  cracked: {
    meaning:
      'The section that works under this case: the concrete in compression and all steel, transformed to the reference material. With creep, concrete has the modulus E / (1 + φ).',
    formula: 'σ = E·ε in compression, and 0 in tension\nε is the plane that balances {N}, {Mx} and {My}',
    use: 'The inertias are about the cracked centroid, and hold at a crack: between cracks the concrete stiffens the member.',
  },
  crackingMoment: {
    meaning:
      'The moment, in this case’s direction and beside its axial force and prestress, at which the uncracked concrete reaches its tensile strength.',
    formula: '{M_cr} = ({f_ct} − σ₀)·W,  σ₀ from {N} and the free strains',
    use: 'Below it the section cracks only if something else has cracked it. A material without a tensile strength takes that of EN 1992, or in US units of ACI 318.',
  },
  bars: {
    meaning: 'Each bar’s normal stress and force, tension positive, with any prestress that the case takes.',
    formula: '{zz} = E·(ε − free strain)',
    use: 'A bar is a point, and has the strain of the material at its centre.',
  },
  surface: {
    meaning:
      'The axial forces and moments that the section resists together, with the code’s factors: a cut through the surface above. Squares are the load cases that lie in this cut.',
    formula: '{N} = ∫σ dA,  M = ∫σ·d dA\nfor every plane of strain at the concrete’s limits',
    use: 'A case passes if it lies inside. The curve is cut from flat facets, so it may lie a little too far in; the utilisations don’t rely on them.',
  },
} satisfies Record<string, Explanation>;

/** A bar's size by its usual name, or else its diameter. */
export function barSizeText({ diameter }: BarEntry, { units }: SectionDocument, format: Format): string {
  return barSizeOf(diameter, units)?.name ?? `⌀${format.input(Number(diameter.toPrecision(5)), 'length')}`;
}

export function crackedReadings({ cracked, neutralAxis }: LoadResults, size: number): Reading[] {
  if (!cracked) return [];
  const about = ABOUT_CONCRETE.cracked;
  const inertia = (id: 'Ixx' | 'Iyy' | 'Ixy'): Reading => {
    return {
      id: `cracked${id}`,
      name: 'Cracked inertia',
      symbol: `{${id}}`,
      quantity: 'inertia',
      value: cracked[id],
      scale: cracked.Ixx + cracked.Iyy,
      about,
    };
  };
  const bending = {
    name: 'Curvature',
    quantity: 'twistRate',
    scale: 1e3 * Math.hypot(...cracked.curvature),
    about,
  } as const;
  return [
    { id: 'compressedDepth', name: 'Compressed depth', quantity: 'length', value: cracked.depth, scale: size, about },
    {
      id: 'compressedArea',
      name: 'Compressed area',
      quantity: 'area',
      value: cracked.compressedArea,
      scale: size * size,
      about,
    },
    {
      id: 'crackingMoment',
      name: 'Cracking moment',
      symbol: '{M_cr}',
      quantity: 'moment',
      value: cracked.crackingMoment,
      missing: 'No moment',
      about: ABOUT_CONCRETE.crackingMoment,
    },
    inertia('Ixx'),
    inertia('Iyy'),
    ...(cracked.Ixy && neutralAxis ? [inertia('Ixy')] : []),
    { ...bending, id: 'crackedCurvatureX', symbol: '{curvatureX}', value: cracked.curvature[0] },
    { ...bending, id: 'crackedCurvatureY', symbol: '{curvatureY}', value: cracked.curvature[1] },
  ];
}

export function barTable({ bars = [] }: SectionDocument, load: LoadResults, format: Format): Table {
  const noise = 1e-9 * (load.peaks.vonMises?.value ?? 0);
  const table = tableOf(format, load.bars ?? [], [
    ['Bar', null, (_, b) => String(b + 1)],
    ['{x}', 'length', (_, b) => bars[b].at[0]],
    ['{y}', 'length', (_, b) => bars[b].at[1]],
    ['{zz}', 'stress', ({ zz }) => zz, noise],
    ['Force', 'force', ({ force }) => force],
  ]);
  return { ...table, keys: bars.map((_, b) => `Bar ${b + 1}`) };
}

/** The cases that a concrete check draws in its surface, each with its utilisation under N, Mx and My alone. */
export function surfaceCases({ surface, loads }: CheckAnswer): (PlasticCase & { index: number })[] {
  return (surface?.forces ?? []).flatMap((forces, index) => {
    const { name, checks, block } = loads[index];
    const own = checks.find((check) => /^(Bending|Compression|Tension|Prestress)(?!,)/.test(check.name));
    return forces?.some(Boolean)
      ? { index, name, forces, utilisation: own?.utilisation ?? (block ? 0 : Infinity), hasMore: false }
      : [];
  });
}

export function interactionBlock(answer: CheckAnswer, format: Format): Block {
  if (!answer.surface) return {};
  const shown = { meridians: answer.surface.meridians, cases: surfaceCases(answer) };
  const cut = { angle: 0, states: curveAbout(shown.meridians, 0) };
  return { title: 'Resistance to {N} with {Mx}', table: cutTable(cut, format), charts: [cutChart(shown, cut, format)] };
}

/** Strain, and then stress, against the height square to the neutral axis, the same way up as the drawing. */
export function blockCharts({ depth, towards, strains, parts, bars }: StressBlock, format: Format): Chart[] {
  const height = (own: number): number => format.toDisplay(towards[1] > 0 ? own : depth - own, 'length');
  const y = {
    title: `Height, ${format.unit('length')}`,
    range: { low: 0, high: 1.08 * format.toDisplay(depth, 'length') },
  };
  const dots = (name: string, valueOf: (bar: (typeof bars)[number]) => number): Series => ({
    name,
    colour: 2,
    marker: 'square',
    points: bars.slice(0, 400).flatMap((bar): Pair[] => [
      [valueOf(bar), height(bar.depth)],
      [0, NaN],
    ]),
  });
  const outlines = (isConcrete: boolean): Series[] =>
    [...new Set(parts.filter((own) => own.isConcrete === isConcrete).map(({ material }) => material))].map(
      (name, i) => ({
        name: name.replace(/[{}]/g, ''),
        colour: i ? 3 : 1,
        dashed: i > 0,
        points: parts
          .filter(({ material }) => material === name)
          .flatMap(({ stresses }): Pair[] => [
            [0, height(stresses[0][0])],
            ...stresses.map(([own, stress]): Pair => [format.toDisplay(stress, 'stress'), height(own)]),
            [0, height(stresses[stresses.length - 1][0])],
            [0, NaN],
          ]),
      }),
    );
  const chart = (what: string, unit: string, series: Series[], notes?: Chart['notes']): Chart => ({
    ...withMargins({ description: `${what} over the depth`, x: { title: `${what}, ${unit}` }, y, series, notes }),
    y,
  });
  const permille = strains.map((own) => 1000 * own);
  const strain = chart(
    'Strain',
    '‰',
    [
      {
        name: 'Section',
        colour: 1,
        points: [
          [0, height(0)],
          [permille[0], height(0)],
          [permille[1], height(depth)],
          [0, height(depth)],
        ],
      },
      ...(bars.length > 0 ? [dots('Bars', (bar) => 1000 * bar.strain)] : []),
    ],
    [{ text: formatNumber(permille[0], 0, 3), at: [permille[0], height(0)], anchor: 'start' }],
  );
  const steel = [
    ...outlines(false),
    ...(bars.length > 0 ? [dots('Bars', (bar) => format.toDisplay(bar.zz, 'stress'))] : []),
  ];
  // Where no concrete limits it, all steel has yielded, and the strain has no end.
  return [
    ...(Math.abs(strains[1]) < 1 ? [strain] : []),
    chart('Stress in the concrete', format.unit('stress'), outlines(true)),
    chart('Stress in the steel', format.unit('stress'), steel),
  ];
}

export function stressBlockTitle({ of }: StressBlock): string {
  return of === 'service' ? 'Strain and stress in service' : 'Strain and stress at the resistance';
}

export function blockTable({ bars }: StressBlock, format: Format): Table {
  return tableOf(format, bars, [
    ['Bar', null, (_, b) => String(b + 1)],
    ['Depth', 'length', ({ depth }) => depth],
    ['Strain, ‰', 'number', ({ strain }) => (Math.abs(strain) < 1 ? 1000 * strain : null)],
    ['{zz}', 'stress', ({ zz }) => zz],
  ]);
}
