import { boxAround, boxWithin, grown, middleOf, sizeOf, sizeOfBounds } from '../../engine/geometry/box';
import { pointAt, type Point } from '../../engine/geometry/curve';
import { distance } from '../../engine/geometry/points';
import { shearModulus } from '../../engine/model';
import { bordersOf, layOut, type Border } from '../../engine/optimise/controlPoints';
import { FreeOutline } from '../../engine/optimise/freeOutline';
import { unlessRefused } from '../../engine/problems';
import type { Solved } from '../analyses/solution';
import { usualRange, variablesOf, type Variable } from '../edit/variables';
import type { Optimise, VariableEntry } from '../optimiseSchema';
import { roundTo } from '../rounding';
import type { SectionDocument } from '../schema';
import { convert } from '../units/units';
import { freeBodies } from './freed';

// The usual things to ask of the optimiser, and what it may vary until the user says otherwise.

type Known = Pick<Solved, 'results' | 'units' | 'geometry'>;
export type Goals = Pick<Optimise, 'minimise' | 'maximise' | 'require'>;
export type Outline = NonNullable<Optimise['outline']>;

/** Rounded to the side on which the value itself meets it. */
export function limitFrom(value: number, end: 'min' | 'max', figures = 6): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - figures);
  return roundTo((end === 'min' ? Math.floor : Math.ceil)(Number((value / step).toPrecision(12))) * step, step);
}

function weightOf({ results: { mass, trueArea } }: Known): [result: string, value: number] {
  return mass ? ['section.mass', mass] : ['section.trueArea', trueArea];
}

/** The model may be of another material, and in other units: it is E·I and G·J that count. */
export function asStiffAs(now: Known, model: Known): Goals {
  const [own, other] = [now, model].map(({ geometry }) => geometry.materials[geometry.reference]);
  const require = (['Ixx', 'Iyy', 'J'] as const).map((name) => {
    const modulusOf = name === 'J' ? shearModulus : ({ E }: typeof own) => E;
    const stiffness = convert(modulusOf(other) * model.results[name], 'stiffness', model.units, now.units);
    return { result: `section.${name}`, min: limitFrom(stiffness / modulusOf(own), 'min') };
  });
  return { minimise: weightOf(now)[0], require };
}

export function passingTheCheck(now: Known): Goals {
  return { minimise: weightOf(now)[0], require: [{ result: 'check.utilisation', max: 1 }] };
}

export function stiffestInTorsion(now: Known): Goals {
  const [result, value] = weightOf(now);
  return { maximise: 'section.J', require: [{ result, max: limitFrom(value, 'max') }] };
}

export function shearCentreAt(point: Point): Required<Pick<Goals, 'require'>> {
  return { require: point.map((value, axis) => ({ result: `section.shearCentre.${axis}`, min: value, max: value })) };
}

/** The point that the shear centre is required at, if it is. */
export function shearCentreIn({ require = [] }: Goals = {}): Point | undefined {
  const [x, y] = [0, 1].map(
    (axis) => require.find((own) => own.result === `section.shearCentre.${axis}` && own.min === own.max)?.min,
  );
  return x === undefined || y === undefined ? undefined : [x, y];
}

export function entryOf(doc: SectionDocument, variable: Variable): VariableEntry {
  const [{ path, with: along, against }, [min, max]] = [variable, usualRange(doc, variable)];
  return { path, min, max, ...(along && { with: along }), ...(against && { against }) };
}

const MOST_USUAL = 12;

/** The parts' sizes and thicknesses, and the angles of their plies. */
export function usualVariables(doc: SectionDocument): VariableEntry[] {
  const all = variablesOf(doc).filter(({ path }) => /^(regions|walls)/.test(path));
  const sizes = all.filter(({ kind, quantity, limits }) => kind === 'size' || (quantity === 'angle' && !limits));
  return sizes.slice(0, MOST_USUAL).map((variable) => entryOf(doc, variable));
}

/** Whether it is a drawing, which has no dimensions to speak of, and could have a free outline. */
export function suitsOutline(doc: SectionDocument): boolean {
  const isDrawn = !doc.walls?.length && Boolean(doc.regions?.every((region) => 'outline' in region));
  return isDrawn && unlessRefused(() => freeBodies(doc)) !== undefined;
}

/** Whether its marks and its box still belong to the section. */
export function fitsOutline(doc: SectionDocument, { fixed, box }: Outline, { results: { bounds } }: Known): boolean {
  const isBoxed = !box || boxWithin(boxAround(bounds), grown(boxAround(box), 0.01 * sizeOfBounds(bounds)));
  return isBoxed && unlessRefused(() => bordersOf(freeBodies(doc), fixed))?.missed.length === 0;
}

/** The marks that fix just these edges. */
export function marksOf(borders: readonly Border[]): NonNullable<Outline['fixed']> {
  const isWhole = borders.every(({ isHole, isFixed }) => isHole || isFixed.every(Boolean));
  const size = sizeOf(boxAround(borders.flatMap(({ curves }) => curves.map((curve) => pointAt(curve, 0.5)))));
  const step = 10 ** (Math.floor(Math.log10(size)) - 6);
  const marks = borders.flatMap(({ curves, isHole, isFixed }) =>
    curves.flatMap((curve, i) => {
      const [x, y] = pointAt(curve, 0.5).map((value) => roundTo(value, step));
      return isFixed[i] && (isHole || !isWhole) ? [[x, y] as [number, number]] : [];
    }),
  );
  return isWhole ? ['outside', ...marks] : marks;
}

/** A hollow section keeps its outside, and its small round holes, which take screws. Any keeps within its width and depth. */
export function usualOutline(doc: SectionDocument, { results: { bounds, trueArea, perimeter } }: Known): Outline {
  const { borders } = bordersOf(freeBodies(doc));
  const isBore = ({ curves }: Border): boolean => {
    const points = curves.flatMap((curve) => [0, 0.25, 0.5, 0.75].map((t) => pointAt(curve, t)));
    const radii = points.map((point) => distance(point, middleOf(boxAround(points))));
    return radii.every((radius) => Math.abs(radius / radii[0] - 1) < 0.1) && radii[0] < sizeOfBounds(bounds) / 6;
  };
  const isHollow = borders.some((border) => border.isHole && !isBore(border));
  const marked = borders.map((own) => ({
    ...own,
    isFixed: own.curves.map(() => (own.isHole ? isBore(own) : isHollow)),
  }));
  // Thinner than its walls are on average, and no thicker than any is.
  const usual = (1.2 * trueArea) / perimeter;
  const laid = unlessRefused(() => layOut(marked, { wall: usual }, () => false));
  const wall = Math.min(usual, laid ? new FreeOutline(laid.layout, laid.points).narrowest('wall') : usual);
  return { fixed: marksOf(marked), wall: limitFrom(wall, 'min', 2), box: boxOf(bounds) };
}

export function boxOf([[x0, y0], [x1, y1]]: Known['results']['bounds']): Outline['box'] {
  return [
    [x0, y0],
    [x1, y1],
  ];
}
