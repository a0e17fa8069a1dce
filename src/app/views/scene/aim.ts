import { Euler, Quaternion, Vector3, type PerspectiveCamera } from 'three';
import type { Orbit } from '../../state/view';

/** What the camera has to hold, and from where it first looks. */
export interface Shot {
  points: readonly Vector3[];
  yaw: number;
  pitch: number;
  /** Pixels that the controls under it take, if not the usual. */
  below?: number;
}

/** Pixels kept free for the controls over the view. */
const MARGIN = { across: 36, above: 53, below: 97 };

/** Places the camera so that the shot is centred and whole. It backs off where orbiting would crop it, never closer. */
export function aim(camera: PerspectiveCamera, shot: Shot, orbit: Orbit, width: number, height: number): void {
  const { below = MARGIN.below } = shot;
  const slope = Math.tan((camera.fov * Math.PI) / 360);
  const room = [Math.max(0.6 * width, width - MARGIN.across), Math.max(0.6 * height, height - MARGIN.above - below)];
  const slopes = room.map((pixels) => (slope * pixels) / height);
  const facing = (yaw: number, pitch: number): Quaternion =>
    new Quaternion().setFromEuler(new Euler(-pitch, yaw, 0, 'YXZ'));
  camera.quaternion.copy(facing(shot.yaw + orbit.yaw, shot.pitch + orbit.pitch));
  const place = nearestPlace(shot.points, camera.quaternion, slopes);
  place.z = Math.max(place.z, nearestPlace(shot.points, facing(shot.yaw, shot.pitch), slopes).z);
  const shift = (2 * slope * place.z) / orbit.zoom;
  camera.position
    .set(place.x - shift * orbit.panX, place.y - shift * (orbit.panY + (below - MARGIN.above) / 2 / height), place.z)
    .applyQuaternion(camera.quaternion);
  Object.assign(camera, { aspect: width / height, zoom: orbit.zoom, near: place.z / 10, far: 3 * place.z });
  camera.updateProjectionMatrix();
}

/** In the camera's own axes: where the two pairs of planes of its pyramid all touch or clear the points. */
function nearestPlace(points: readonly Vector3[], facing: Quaternion, slopes: number[]): Vector3 {
  const back = facing.clone().invert();
  const seen = points.map((point) => point.clone().applyQuaternion(back));
  const [[x, zForX], [y, zForY]] = slopes.map((slope, axis) => {
    const [high, low] = [1, -1].map((sign) => Math.max(...seen.map((p) => sign * p.getComponent(axis) + slope * p.z)));
    return [(high - low) / 2, (high + low) / (2 * slope)];
  });
  return new Vector3(x, y, Math.max(zForX, zForY));
}
