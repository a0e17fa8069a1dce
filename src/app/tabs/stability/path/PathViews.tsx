import { useMemo, type ReactElement } from 'react';
import { Box3, Quaternion, Vector3 } from 'three';
import type { PathHead, PathState } from '../../../../document/analyses/largeDeflection';
import { fieldUnits } from '../../../../engine/geometry/frame';
import { FREEDOMS, moved, type Pose } from '../../../../engine/rod/rodElement';
import { useMarks } from '../../../inputs/beam/marks/Marks';
import { Members } from '../../../inputs/beam/marks/Members';
import { useBeam } from '../../../state/beam';
import { useDocument } from '../../../state/document';
import { useColour } from '../../../state/theme';
import { boxOf, cornersOfBox } from '../../../views/member/framing';
import type { MemberView } from '../../../views/member/Member';
import { MemberStage } from '../../../views/member/MemberStage';
import { EDGE_INK, GHOST_INK } from '../../../views/member/parts';
import type { Station } from '../../../views/member/stations';
import type { Field } from '../../../views/mesh/field';
import type { Shot } from '../../../views/scene/aim';
import { pathJob } from '../jobs';
import { usePath, useShownIndex } from './path';
import { PathChart } from './PathResults';

/** Lengths that the beam is cut into at most, and those times nodes. */
const MOST = { lengths: 64, values: 200_000 };

/** A beam more section sizes long than this is little but its edges, which then have to show on the background. */
const WIRE = 40;

type Posed = Pick<Station, 'z'> & { axis: { place: Vector3; turn: Quaternion }; warps: number };

/** The beam's sections at evenly counted nodes, each carried to its pose exactly, however far that has turned. */
function stationsOf({ ends, section }: PathHead, poses: readonly Pose[], most: number): Posed[] {
  const [xs, ys] = section.shearCentre;
  const lengths = Math.min(most, ends.length - 1);
  return Array.from({ length: lengths + 1 }, (_, i) => {
    const node = Math.round((i * (ends.length - 1)) / lengths);
    const { shift, rotation, warping } = poses[node];
    const [w, x, y, z] = rotation;
    const place = new Vector3(shift[0] + xs, shift[1] + ys, shift[2] + ends[node]);
    return { z: ends[node], axis: { place, turn: new Quaternion(x, y, z, w) }, warps: warping };
  });
}

const scratch = new Vector3();

/** How far the point (x, y) of a section has moved, where it warps by w. The vector lasts until the next call. */
function movementOf({ section }: PathHead, { z, axis }: Posed, x: number, y: number, w: number): Vector3 {
  const [xs, ys] = section.shearCentre;
  const to = scratch
    .set(x - xs, y - ys, w)
    .applyQuaternion(axis.turn)
    .add(axis.place);
  return to.set(to.x - x, to.y - y, to.z - z);
}

/** All that the beam sweeps through, in section sizes, so that the camera holds still; and its farthest movement. */
function sweepOf(head: PathHead, states: readonly PathState[]): { shot: Shot; farthest: number } {
  const [left, bottom, right, top] = boxOf(head.section);
  const boxes: Box3[] = [];
  let farthest = 0;
  for (const { state: poses } of states) {
    stationsOf(head, poses, 8).forEach((station, s) => {
      for (const corner of [left, right].flatMap((x) => [bottom, top].map((y) => new Vector3(x, y, station.z)))) {
        const movement = movementOf(head, station, corner.x, corner.y, 0);
        farthest = Math.max(farthest, movement.length());
        (boxes[s] ??= new Box3()).expandByPoint(corner.add(movement).divideScalar(head.section.size));
      }
    });
  }
  const points = boxes.flatMap(cornersOfBox);
  return { shot: { points, yaw: -0.75, pitch: 0.3 }, farthest };
}

/** The beam at true scale. */
function usePathView(): { view: MemberView | null; shot: Shot | null; field: Field | null; state?: PathState } {
  const { path, fitsDrawing, format } = usePath();
  const states = path?.states;
  const head = path?.head;
  const shown = useShownIndex(path);
  const state = states?.[shown];
  const accent = useColour('--accent');
  const sweep = useMemo(() => head && states && sweepOf(head, states), [head, states]);
  const marks = useMarks(fitsDrawing ? path?.doc.beam : null, head?.section);
  const unloaded = states?.[0].state;

  return useMemo(() => {
    if (!head || !sweep || !state || !unloaded) return { view: null, shot: null, field: null };
    const { section, linear } = head;
    const factor = format.toDisplay(fieldUnits(section.frame).length, 'length');
    const scale = { low: 0, high: factor * sweep.farthest || 1 };
    const { xy, nodeCount } = section.mesh;
    const lengths = Math.max(16, Math.min(MOST.lengths, Math.floor(MOST.values / nodeCount)));
    const stations = stationsOf(head, state.state, lengths).map((station) => {
      const warping = head.warping.map((omega) => station.warps * omega);
      const values = warping.map((w, n) => movementOf(head, station, xy[2 * n], xy[2 * n + 1], w).length());
      return { ...station, warping, values };
    });
    const linearPoses = unloaded.map((pose, node) => moved(pose, linear.change, FREEDOMS * node, state.factor));
    const isWire = head.ends[head.ends.length - 1] > WIRE * section.size;
    const field: Field = {
      name: 'Displacement',
      symbol: '|u|',
      unit: format.unit('length'),
      note: 'One scale for the whole path',
      components: [new Float64Array()],
      factor,
      scale,
    };
    const view: MemberView = {
      section,
      stations,
      colours: field,
      edges: isWire ? { tint: accent } : EDGE_INK,
      outlines: { linear: { stations: stationsOf(head, linearPoses, lengths), edges: GHOST_INK } },
      parts: marks,
      swing: 'held',
    };
    return { view, shot: sweep.shot, field, state };
  }, [head, sweep, state, unloaded, marks, accent, format]);
}

export function PathOverlay(): ReactElement {
  return <Members beam={useBeam()} problem={pathJob.useState((state) => state.problem)} />;
}

export function PathScene(): ReactElement {
  const { state, ...picture } = usePathView();
  return (
    <div className="stability-path">
      <MemberStage
        {...picture}
        description="The beam in 3D, at the cursor's load."
        caption={state?.stable === false ? 'True scale; unstable' : 'True scale; the grey outline is the linear answer'}
        occasion={useDocument((own) => own.opened)}
        isStale={pathJob.useState((own) => own.stale)}
        problem={pathJob.useState((own) => own.problem)}
        motion="true-scale"
      >
        <PathChart />
      </MemberStage>
    </div>
  );
}
