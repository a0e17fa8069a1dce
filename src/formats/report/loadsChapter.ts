import { acting } from '../../document/analyses/analysis';
import { peaksIn } from '../../document/analyses/stress';
import { materialsInUse } from '../../document/materials/materialEdits';
import { CaseStresses } from '../../engine/stress/caseStresses';
import { governingOf } from '../../engine/stress/envelope';
import { formatNumber } from '../display/figures';
import { showReading, type Reading } from '../display/reading';
import { crackedReadings } from '../results/concrete';
import { actionReadings, flowsOf, peakReadings, probeName, probeTable } from '../results/stress';
import { chapter, markup, note, table, type Content, type Markup } from './markup';
import { utilisationText, type Subject } from './subject';

export function loadsChapter(subject: Subject): Markup {
  const title = 'Load cases and utilisation';
  if (subject.analysis.loads.length === 0)
    return chapter(title, note('The section has no load cases, so nothing has been checked against its strength.'));
  return chapter(
    title,
    actions(subject),
    peaks(subject),
    byMaterial(subject),
    cracked(subject),
    bars(subject),
    probes(subject),
    flows(subject),
  );
}

/** A column for each reading, of which every case has the same list. */
function columnsOf(cases: Reading[][], { format, heading }: Subject): { head: Content[]; cells: Content[][] } {
  const words = ({ id, name, symbol = '' }: Reading): string =>
    /^zzM/.test(id) ? `${name} ${symbol}` : symbol || name;
  return {
    head: cases[0].map((own) => heading(words(own), own.quantity)),
    cells: cases.map((readings) =>
      readings.map((own) => (own.id === 'utilisation' ? utilisationText(own.value) : showReading(own, format).figures)),
    ),
  };
}

function actions(subject: Subject): Content {
  const { doc, analysis, heading, caseName, place, given, symbols } = subject;
  const cases = doc.loads ?? [];
  const all = analysis.loads.map(actionReadings);
  const isSaid = ({ id }: Reading, k: number): boolean => !['Tw', 'B'].includes(id) || all.some((own) => own[k].value);
  const columns = columnsOf(
    all.map((own) => own.filter(isSaid)),
    subject,
  );
  const [isPlaced, isStrained] = [cases.some(({ at }) => at), cases.some(({ freeStrainFactor }) => freeStrainFactor)];
  const head = [
    'Case',
    ...columns.head,
    ...(isPlaced ? [heading('Forces at', 'length')] : []),
    ...(isStrained ? ['Free strains'] : []),
  ];
  const rows = cases.map(({ at, freeStrainFactor = 0 }, i) => [
    caseName(i),
    ...columns.cells[i],
    ...(isPlaced ? [at ? place(at) : '—'] : []),
    ...(isStrained ? [`× ${given(freeStrainFactor, 'number')}`] : []),
  ]);
  return [
    table(head, rows, { caption: 'Actions' }),
    isPlaced && note(symbols('{Mx}, {My} and {T} include what the forces gain by acting at that point.')),
    doc.design?.restrained &&
      note(symbols('Bending is restrained: {My} = −{Mx}·{Ixy}/{Ixx} and {Vx} = {Vy}·{Ixy}/{Ixx} are the restraint’s.')),
  ];
}

function peaks(subject: Subject): Markup {
  const {
    analysis: { loads, stress },
    heading,
    caseName,
    place,
    hasFibres,
    size,
  } = subject;
  const { head, cells } = columnsOf(
    loads.map(({ peaks: { zzMax, zzMin, shear, vonMises, utilisation } }) =>
      peakReadings({ zzMax, zzMin, shear, ...(!hasFibres && { vonMises }), utilisation }, size, true),
    ),
    subject,
  );
  const rows = loads.map((load, i) => {
    const worst = load.peaks.utilisation ?? (hasFibres ? null : load.peaks.vonMises);
    const governs = loads.length > 1 && stress.governing?.load === i;
    return [
      governs ? markup`<b>${caseName(i)}</b> <small>governs</small>` : caseName(i),
      ...cells[i],
      worst?.value ? place(worst.at) : '—',
    ];
  });
  return table(['Case', ...head, heading('Worst at', 'length')], rows, { caption: 'Peak stresses' });
}

function byMaterial({ doc, solution, format, heading, caseName, place }: Subject): Content {
  const materials = materialsInUse(doc);
  if (materials.length < 2) return null;
  const found = (doc.loads ?? []).map((load) => {
    const state = new CaseStresses(solution, acting(doc, load));
    return materials.map((name) => peaksIn(state, name));
  });
  const rows = materials.map((name, m) => {
    const [most, least, shear, worst] = ([1, -1, 1, 1] as const).map((sense, k) =>
      governingOf(
        found.map((own) => own[m][k]),
        sense,
      ),
    );
    return [
      name,
      ...[most, least, shear].map((peak) => format.figures(peak?.value, 'stress')),
      utilisationText(worst?.value),
      worst ? caseName(worst.load) : '—',
      worst ? place(worst.at) : '—',
    ];
  });
  const head = [
    'Material',
    ...['Greatest {zz}', 'Least {zz}', 'τ'].map((name) => heading(name, 'stress')),
    'Utilisation',
    'In case',
    heading('At', 'length'),
  ];
  return table(head, rows, { caption: 'Each material, over all cases', align: 'lrrrrlr' });
}

function cracked(subject: Subject): Content {
  const { analysis, doc, caseName, size, given } = subject;
  const cases = analysis.loads.flatMap((load, i) =>
    load.cracked ? { i, readings: crackedReadings(load, size).slice(0, 5) } : [],
  );
  if (cases.length === 0) return null;
  const { head, cells } = columnsOf(
    cases.map(({ readings }) => readings),
    subject,
  );
  const rows = cases.map(({ i }, k) => [caseName(i), given(doc.loads?.[i].creep ?? 0, 'number'), ...cells[k]]);
  return table(['Case', 'Creep', ...head], rows, { caption: 'Cracked cases' });
}

/** More bars than this are left to the table of materials. */
const MOST_BARS = 60;

function bars({ doc: { bars: all = [] }, analysis: { loads }, format, heading, caseName, place }: Subject): Content {
  const rows = (all.length > MOST_BARS ? [] : all).map(({ at }, b) => {
    const stresses = loads.map((load) => load.bars?.[b].zz ?? NaN);
    const known = stresses.filter((own) => !Number.isNaN(own));
    const ends = [Math.max(...known), Math.min(...known)].slice(0, loads.length);
    return [
      `${b + 1} ${place(at)}`,
      ...ends.flatMap((own) =>
        known.length > 0 ? [format.figures(own, 'stress'), caseName(stresses.indexOf(own))] : ['—', '—'],
      ),
    ];
  });
  const head = (loads.length > 1 ? ['Greatest {zz}', 'Least {zz}'] : ['{zz}']).flatMap((name) => [
    heading(name, 'stress'),
    'In case',
  ]);
  return rows.length > 0 && table(['Bar', ...head], rows, { caption: 'Each bar, over all cases', align: 'lrlrl' });
}

/** The cases' tables of probes as one, probe by probe. */
function probes({ doc, analysis: { loads }, format, symbols, caseName, place }: Subject): Content {
  const tables = loads.map((load) => probeTable(doc, load, format));
  const stresses = <Entry>(row: Entry[]): Entry[] => row.slice(3, -1);
  const rows = (doc.probes ?? []).flatMap((point, j) =>
    tables.map((own, i) => [
      i === 0 ? `${probeName(j)} ${place(point)}` : markup`<span class="again">${probeName(j)}</span>`,
      caseName(i),
      ...stresses(own.rows[j]).map((cell) => formatNumber(cell as number | null)),
      utilisationText(loads[i].probes[j]?.utilisation),
    ]),
  );
  const head = stresses(tables[0].columns).map(
    ({ heading, unit }) => markup`${symbols(heading)}<small>${unit}</small>`,
  );
  return rows.length > 0 && table(['Probe', 'Case', ...head, 'Utilisation'], rows, { caption: 'Probes', align: 'llr' });
}

/** The greatest flow across each line and interface, as welds and glue lines need it. */
function flows({ analysis: { loads, stress }, format, heading, caseName, place, doc }: Subject): Content {
  const ofCases = loads.map((load) => flowsOf(doc, stress, load));
  const row = (name: string, length: number, list: 'lines' | 'interfaces', j: number): Content[] => {
    const sizes = ofCases.map((own) => Math.abs(own[list][j].shearFlow ?? NaN));
    const most = Math.max(...sizes);
    const sized = [
      format.figures(length, 'length'),
      format.figures(most, 'forcePerLength'),
      format.figures(most / length, 'stress'),
    ];
    return [name, ...sized, most > 0 ? caseName(sizes.indexOf(most)) : '—'];
  };
  const bonds = doc.walls?.some(({ plies }) => plies) ? [] : stress.interfaces;
  const rows = [
    ...stress.lines.map(({ name, length }, j) => row(`L${j + 1} ${name ?? ''}`, length, 'lines', j)),
    ...bonds.map(({ materials, at, length }, j) =>
      row(`${materials.join(' and ')}, at ${place(at)}`, length, 'interfaces', j),
    ),
  ];
  const head = [
    'Line or interface',
    heading('Length', 'length'),
    heading('Shear flow', 'forcePerLength'),
    heading('Mean τ', 'stress'),
    'In case',
  ];
  return [
    rows.length > 0 && [
      table(head, rows, { caption: 'Greatest shear flow', align: 'lrrrl' }),
      note('Each is the net flow across its whole length, in which opposite flows cancel.'),
    ],
    bonds.length < stress.interfaces.length &&
      note('The interfaces of a laminated section are not listed. The utilisation covers shear between its plies.'),
  ];
}
