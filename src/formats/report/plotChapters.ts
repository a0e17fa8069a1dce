import { acting } from '../../document/analyses/analysis';
import { ACTION_QUANTITIES } from '../../document/units/actionQuantities';
import type { Quantity } from '../../document/units/units';
import { cracks } from '../../engine/laws/registry';
import { materialsUsed } from '../../engine/section/materials';
import { warpingBySlot } from '../../engine/section/results/stresses';
import { CaseStresses, type StressPeak } from '../../engine/stress/caseStresses';
import { LIMITED_ACTIONS } from '../../engine/stress/elasticLimits';
import { governingOf } from '../../engine/stress/envelope';
import { chapter, markup, note, table, type Content, type Markup } from './markup';
import type { Plots, Plotted } from './plots';
import type { Subject } from './subject';

const MOST_PLOTTED_CASES = 4;

function plotted(
  title: string,
  quantity: Quantity,
  field: Float64Array | null,
  peaks: (StressPeak | null)[],
  extra: Partial<Plotted>,
): Plotted[] {
  const found = peaks.filter((peak) => peak !== null);
  return field && found.some(({ value }) => value !== 0) ? [{ title, quantity, field, peaks: found, ...extra }] : [];
}

/** What the section does under one action at a time, whatever its load cases are. */
export function unitActionsChapter({ solution, analysis, format, heading }: Subject, plots: Plots): Markup {
  const shear = (action: 'T' | 'Vy'): Plotted[] => {
    const quantity = ACTION_QUANTITIES[action];
    const state = new CaseStresses(solution, { [action]: format.fromDisplay(1, quantity) });
    return plotted(
      `Shear under {${action}} = 1 ${format.unit(quantity)}`,
      'stress',
      state.field('shear'),
      [state.peak('shear')],
      { skipsCorners: true },
    );
  };

  const { elasticLimits } = analysis.stress;
  const limits = LIMITED_ACTIONS.map((action) => format.figures(elasticLimits[action], ACTION_QUANTITIES[action]));
  const hasDiscs = solution.corners.singular.some(({ sharp }) => sharp);
  return chapter(
    'One action at a time',
    plots.row([
      ...(solution.whole?.warps
        ? [{ title: 'Warping ω', quantity: 'area', field: warpingBySlot(solution) } as const]
        : []),
      ...shear('T'),
      ...shear('Vy'),
    ]),
    note('Rings mark the peaks.', hasDiscs && ' Dotted discs round sharp corners are left out of peaks and scales.'),
    Object.values(elasticLimits).some((limit) => limit !== null) &&
      table(
        ['', ...LIMITED_ACTIONS.map((action) => heading(`{${action}}`, ACTION_QUANTITIES[action]))],
        [['Elastic limit, acting alone', ...limits]],
      ),
  );
}

/** The plots of the worst cases, worst first. */
export function casePlots(subject: Subject, plots: Plots): Content {
  const { doc, solution, analysis, caseName } = subject;
  const { loads, stress } = analysis;
  const by = loads.every(({ peaks }) => !peaks.utilisation) ? 'vonMises' : 'utilisation';
  const ranked = loads
    .map(({ peaks }, index) => ({ index, value: peaks[by]?.value ?? 0 }))
    .sort((a, b) => b.value - a.value)
    .slice(0, MOST_PLOTTED_CASES);
  const concretes = materialsUsed(solution.geometry).filter(cracks);
  const rows = ranked.map(({ index }) => {
    const state = new CaseStresses(solution, acting(doc, doc.loads?.[index] ?? {}));
    const { peaks, neutralAxis } = loads[index];
    // On the steel's scale, concrete would be blank.
    const inConcrete = ([1, -1] as const).map((sense) =>
      governingOf(
        concretes.map(({ name }) => state.peak('zz', sense, name)),
        sense,
      ),
    );
    const [title, ends] =
      concretes.length > 0 ? ['{zz} in the concrete', inConcrete] : ['Normal stress {zz}', [peaks.zzMax, peaks.zzMin]];
    const shown = [
      ...plotted(title, 'stress', state.field('zz'), ends, { neutralAxis }),
      ...plotted('Shear stress τ', 'stress', state.field('shear'), [peaks.shear], { skipsCorners: true }),
      ...plotted(
        by === 'vonMises' ? 'Von Mises stress' : 'Utilisation',
        by === 'vonMises' ? 'stress' : 'number',
        concretes.length > 0 ? null : state.field(by),
        [peaks[by]],
        { skipsCorners: true },
      ),
    ];
    const governs = loads.length > 1 && stress.governing?.load === index;
    return (
      shown.length > 0 &&
      markup`<div class="case"><h3>${caseName(index)}${governs && markup` <small>governs</small>`}</h3>${plots.row(shown)}</div>`
    );
  });
  return (
    loads.length > 0 &&
    chapter(
      'Stress plots',
      note(
        loads.length > MOST_PLOTTED_CASES && `The ${MOST_PLOTTED_CASES} worst of the ${loads.length} cases. `,
        'Rings mark the peaks, and a dashed line the neutral axis. Each plot has its own scale.',
      ),
      rows,
    )
  );
}
