import { once } from '../../drain';
import { loadOf, valuesOf } from '../../fem/operators';
import type { Swept } from '../../fem/swept';
import { InputError } from '../../problems';
import { isFibrous } from '../../section/solveOnMesh';
import { heldByBars, heldBySlot } from '../../stress/freeStrain';
import { scale } from '../../arrays';
import type { BeamSection } from '../beamSection';
import type { Member } from '../member/member';

/** E·εfree, in the beam's own units. The stress is that of the strain, less this. */
export interface HeldStress {
  bySlot: Float64Array;
  atPoints: Float64Array;
  /** What each bar adds to its force. */
  ofBars: Float64Array;
  /** As nodal forces along z. */
  loads: Float64Array;
}

export const heldStress = once(({ solution, quadrature, mesh, problem, stressUnit }: BeamSection): HeldStress => {
  if (isFibrous(solution))
    throw new InputError('no-free-strain', 'Free strains are not worked out for a section with fibres.', {
      path: 'beam.loads',
    });
  const [bySlot, ofBars] = [heldBySlot(solution), heldByBars(solution.geometry)].map((own) =>
    scale(own, 1 / stressUnit),
  );
  const atPoints = valuesOf(quadrature, bySlot, mesh.slots);
  return { bySlot, atPoints, ofBars, loads: problem.bars.addLoads(loadOf(quadrature, atPoints, null), ofBars) };
});

/** In a member that varies it acts along each point's path. A temperature keeps its heights, or is scaled with the section. */
export function heldAlong({ drawn, shape }: Member, swept: Swept): { stresses: Float64Array[]; ofBars: Float64Array } {
  const [{ quadrature }, held] = [swept, heldStress(drawn)];
  const { mesh } = quadrature;
  const atHeights = (): Float64Array => scale(heldBySlot({ ...drawn.solution, mesh }), 1 / drawn.stressUnit);
  const [atPoints, { ofBars }] = [shape.isScaled ? held.atPoints : valuesOf(quadrature, atHeights(), mesh.slots), held];
  return { stresses: swept.alongPaths(atPoints), ofBars };
}
