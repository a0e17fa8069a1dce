import { Box3, Quaternion, Vector3 } from 'three';
import { clamp } from '../../../../engine/clamp';
import type { Mesh } from '../../../../engine/mesh/mesh';
import type { HistorySection, HistoryStep } from '../../../../engine/response/historySteps';
import { formatInput } from '../../../../formats/display/figures';
import { boxOf, cornersOfBox } from '../../../views/member/framing';
import { ghostAt } from '../../../views/member/Member';
import type { Station } from '../../../views/member/stations';
import type { Field } from '../../../views/mesh/field';
import type { Look } from '../../../views/gpu/FieldTables';
import type { Shot } from '../../../views/scene/aim';
import type { FigureView } from '../Figure';

const STATIONS = 49;
/** In the section's sizes. */
const LENGTH = { least: 1.5, most: 4 };
/** What a length is chosen to turn through, in radians; and the most that magnifying lets it stretch or distort. */
const [TURN, STRAIN] = [0.9, 0.15];

/** How much of the bar is drawn, by how much its motion is multiplied, and a camera that holds all of the history. */
export interface Framing {
  length: number;
  gain: number;
  shot: Shot;
}

/** Every section is the same one, carried along a screw: the frame turns at the rate k, and runs along its own z. */
function screwed(
  { centroid }: HistorySection,
  [strain, ...rate]: number[],
  z: number,
  gain: number,
): { place: Vector3; turn: Quaternion } {
  const k = new Vector3(...rate).multiplyScalar(gain);
  const [angle, axis] = [k.length() * z, k.clone().normalize()];
  const run = new Vector3(0, 0, (1 + gain * strain) * z);
  const across = axis.clone().cross(run);
  if (angle > 1e-6)
    run
      .addScaledVector(across, (1 - Math.cos(angle)) / angle)
      .addScaledVector(axis.clone().cross(across), 1 - Math.sin(angle) / angle);
  return { place: run.add(new Vector3(...centroid, 0)), turn: new Quaternion().setFromAxisAngle(axis, angle) };
}

export function framingOf(section: HistorySection, steps: readonly HistoryStep[], isMagnified: boolean): Framing {
  const most = (of: (picture: HistoryStep['picture']) => number): number =>
    Math.max(...steps.map(({ picture }) => of(picture)));
  const turn = most(({ screw }) => Math.hypot(...screw.slice(1)));
  const length = section.size * clamp(TURN / (turn * section.size), LENGTH.least, LENGTH.most);
  const strain = most(({ screw, peaks }) => Math.max(Math.abs(screw[0]), peaks.displacement / section.size));
  const gain = isMagnified
    ? Number(clamp(Math.min((0.6 * TURN) / (turn * length), STRAIN / strain), 1, 1e6).toPrecision(1))
    : 1;
  const [left, bottom, right, top] = boxOf(section);
  const corners = [left, right].flatMap((x) =>
    [bottom, top].map((y) => new Vector3(x - section.centroid[0], y - section.centroid[1], 0)),
  );
  const boxes = [0, 0.25, 0.5, 0.75, 1].map((share) => {
    const points = steps.flatMap(({ picture }) => {
      const { place, turn: own } = screwed(section, picture.screw, share * length, gain);
      return corners.map((corner) => corner.clone().applyQuaternion(own).add(place).divideScalar(section.size));
    });
    return new Box3().setFromPoints(points);
  });
  return { length, gain, shot: { points: boxes.flatMap(cornersOfBox), yaw: 0.85, pitch: 0.35 } };
}

export function barFigure(
  section: HistorySection,
  mesh: Mesh,
  { picture }: HistoryStep,
  { length, gain, shot }: Framing,
  field: Field,
  look: Look,
): FigureView {
  const { displacement, screw } = picture;
  const xy = mesh.xy.map((own, i) => own + gain * displacement[(i % 2) * mesh.nodeCount + (i >> 1)]);
  const warping = displacement.subarray(2 * mesh.nodeCount).map((own) => gain * own);
  const stations = Array.from({ length: STATIONS }, (_, i): Station => {
    const z = (length * i) / (STATIONS - 1);
    return { z, xy, warping, axis: screwed(section, screw, z, gain) };
  });
  return {
    view: {
      section: { ...section, mesh },
      stations,
      colours: field,
      look,
      guideRings: 8,
      swing: 'held',
      outlines: { ghost: ghostAt(0, length) },
    },
    shot,
    field,
    caption: gain === 1 ? 'A length of the bar, at true scale' : `A length of the bar; movement ×${formatInput(gain)}`,
  };
}
