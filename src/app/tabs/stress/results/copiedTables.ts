import { probeStress } from '../../../../document/analyses/stress';
import type { Quantity } from '../../../../document/units/units';
import type { Point } from '../../../../engine/geometry/curve';
import { locateProbes } from '../../../../engine/section/results/probes';
import type { CaseStresses } from '../../../../engine/stress/caseStresses';
import { crossingOf, type Passage } from '../../../../engine/stress/crossing';
import { ACTION_NAMES } from '../../../../engine/stress/loadCase';
import type { Format } from '../../../../formats/display/format';
import type { LabelKey } from '../../../../formats/display/labels';
import { ACTION_QUANTITIES } from '../../../../document/units/actionQuantities';
import type { Cell } from '../../../../formats/results/delimited';
import { caseName, type Cases } from '../cases';
import { probeName } from '../places';
import type { Ranking } from '../survey';

function cell(value: number | null | undefined, quantity: Quantity, format: Format): Cell {
  return typeof value === 'number' ? Number(format.toDisplay(value, quantity).toPrecision(7)) : null;
}

function heading(key: LabelKey, quantity: Quantity, format: Format): string {
  return `${format.label(key)} [${format.unit(quantity)}]`;
}

/** It can be pasted back. */
export function caseRows(cases: Cases, ranking: Ranking | undefined, format: Format): Cell[][] {
  const isRated = ranking?.by === 'utilisation';
  const headings = ACTION_NAMES.map((name) => heading(name, ACTION_QUANTITIES[name], format));
  const rows = cases.loads.map((load, i) => [
    caseName(cases, i),
    ...ACTION_NAMES.map((name) => cell(load[name] ?? 0, ACTION_QUANTITIES[name], format)),
    cell(ranking?.peaks[i]?.value, isRated ? 'number' : 'stress', format),
  ]);
  return [['Case', ...headings, isRated ? 'Utilisation' : heading('vonMises', 'stress', format)], ...rows];
}

export function probeRows(state: CaseStresses, probes: readonly Point[], format: Format): Cell[][] {
  const { geometry, mesh } = state.solution;
  const keys = ['zz', 'zx', 'zy', 'vonMises', 'tresca'] as const;
  const rows = locateProbes(geometry, mesh, probes).map((at, i) => {
    const stress = at && probeStress(state, at);
    return [
      probeName(i),
      ...probes[i].map((value) => format.toDisplay(value, 'length')),
      ...keys.map((key) => cell(stress?.[key], 'stress', format)),
      cell(stress?.utilisation, 'number', format),
    ];
  });
  const places = (['x', 'y'] as const).map((axis) => heading(axis, 'length', format));
  return [['Probe', ...places, ...keys.map((key) => heading(key, 'stress', format)), 'Utilisation'], ...rows];
}

export function crossingRows(state: CaseStresses, named: [string, Passage | null][], format: Format): Cell[][] {
  const rows = named.map(([name, passage]) => {
    const crossing = passage && crossingOf(state, passage);
    return [
      name,
      cell(passage?.length, 'length', format),
      cell(crossing?.shearFlow, 'forcePerLength', format),
      cell(crossing?.meanShear, 'stress', format),
    ];
  });
  const [length, flow, stress] = (['length', 'forcePerLength', 'stress'] as const).map(format.unit);
  return [['Across', `Length [${length}]`, `Shear flow [${flow}]`, `Mean shear [${stress}]`], ...rows];
}
