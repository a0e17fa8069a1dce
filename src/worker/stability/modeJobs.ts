import type { Analysis } from '../../document/analyses/analysis';
import { analyseBuckling, type BucklingAnalysis } from '../../document/analyses/buckling';
import { analyseVibration } from '../../document/analyses/vibration';
import type { SectionDocument } from '../../document/schema';
import { toBeamModel } from '../../document/model/toBeamModel';
import { scale } from '../../engine/arrays';
import { modeShape, type BeamModes } from '../../engine/stability/beamEigen';
import { bucklingPasses } from '../../engine/stability/buckling';
import { vibrationPasses } from '../../engine/stability/vibration';
import { localTest } from '../../engine/stability/wallStretch';
import { solverFor } from '../beam/beamSolvers';
import { outlineOf, type SectionOutline } from '../shared/outline';
import { sliceOf, type Slice } from '../shared/slice';
import type { FirstYield } from '../shared/strength';
import { linearFirstYield } from './linearFirstYield';
import { motionOf, type Motion } from './motionOf';

export interface BeamMode {
  /** A load factor, or a frequency in Hz. */
  value: number;
  motion: Motion;
  slices: Slice[];
}

/** One of ever better answers. */
export interface ModePass extends Analysis {
  section: SectionOutline;
  modes: BeamMode[];
  /** The most that this pass moved a value by, as a share of it. */
  change: number | null;
  classical?: BucklingAnalysis['buckling']['classical'];
}

export function* bucklingJob({ doc }: { doc: SectionDocument }): Generator<ModePass, FirstYield | null> {
  for (const pass of bucklingPasses(solverFor(doc), toBeamModel(doc))) {
    const { buckling, ...analysis } = analyseBuckling(doc, pass);
    const { factors, change, classical } = buckling;
    yield { ...analysis, ...pictured(pass, factors), change, classical };
  }
  return linearFirstYield(doc);
}

export function* vibrationJob({ doc }: { doc: SectionDocument }): Generator<ModePass, void> {
  for (const pass of vibrationPasses(solverFor(doc).section(), toBeamModel(doc))) {
    const { vibration, ...analysis } = analyseVibration(doc, pass);
    // An eigenvalue is the square of a frequency.
    yield { ...analysis, ...pictured(pass, vibration.frequencies), change: vibration.change && vibration.change / 2 };
  }
}

/** Slices times nodes of one mode: what can cross to the page without holding it up. */
const MOST_VALUES = 500_000;
const SLICES = { least: 16, usual: 48, perElement: 6 };

function pictured(pass: BeamModes, values: number[]): Pick<ModePass, 'section' | 'modes'> {
  const { section } = pass;
  const stations = stationsOf(pass);
  const isLocal = localTest(pass);
  const modes = values.map((value, index): BeamMode => {
    const shapes = withSteadySign(modeShape(pass, index, stations));
    const slices = shapes.map((shape, i) => sliceOf(section, stations[i], shape));
    const motion = motionOf(section, slices);
    return { value, slices, motion: motion === 'distortion' && isLocal(index) ? 'local' : motion };
  });
  return { section: outlineOf(section), modes };
}

/** Even steps that follow the shortest waves of the mesh along the beam, and the supports. */
function stationsOf({ ends, length, restraints, section }: BeamModes): number[] {
  const longest = Math.max(...ends.slice(1).map((z, e) => z - ends[e]));
  const wanted = Math.max(SLICES.usual, (SLICES.perElement * length) / longest);
  const steps = 2 * Math.ceil(Math.max(SLICES.least, Math.min(wanted, MOST_VALUES / section.mesh.nodeCount)) / 2);
  const even = Array.from({ length: steps + 1 }, (_, i) => length * (i / steps));
  return [...new Set([...even, ...restraints.map(({ z }) => z)])].sort((a, b) => a - b);
}

/** An eigenvector's sign is chance. Its first large entry is made positive, so that it holds from pass to pass. */
function withSteadySign(shapes: Float64Array[]): Float64Array[] {
  const isLarge = (value: number): boolean => Math.abs(value) > 0.7;
  const first = shapes.find((shape) => shape.some(isLarge))?.find(isLarge) ?? 1;
  return shapes.map((shape) => scale(shape, Math.sign(first)));
}
