import fc from 'fast-check';
import { PerspectiveCamera, Vector3 } from 'three';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { aim } from '../../src/app/views/scene/aim';
import { pause, play, pose, useMotion } from '../../src/app/views/scene/motion';

describe('the camera', () => {
  it('keeps the whole shot in view from any side, in a view of any shape', () => {
    const points = [-1, 1].flatMap((x) =>
      [-1, 1].flatMap((y) => [-1, 1].map((z) => new Vector3(0.3 * x + 0.2, 0.5 * y, 1.3 * z))),
    );
    const [angle, side] = [fc.double({ min: -3, max: 3, noNaN: true }), fc.integer({ min: 200, max: 2000 })];
    const check = (yaw: number, pitch: number, width: number, height: number): void => {
      const camera = new PerspectiveCamera(22);
      aim(
        camera,
        { points, yaw: 0.4, pitch: 0.4 },
        { yaw, pitch: pitch / 3, zoom: 1, panX: 0, panY: 0 },
        width,
        height,
      );
      camera.updateMatrixWorld();
      for (const point of points)
        expect(Math.max(...point.clone().project(camera).toArray().map(Math.abs))).toBeLessThan(1);
    };
    fc.assert(fc.property(angle, angle, side, side, check), { seed: 1 });
  });
});

describe('the motion', () => {
  afterEach(() => vi.useRealTimers());

  it('holds its pose in a pause, goes on from it, and comes to rest by itself', () => {
    vi.useFakeTimers();
    play();
    vi.advanceTimersByTime(1300);
    const reached = pose();
    expect(reached).toBeLessThan(0.9);
    pause();
    vi.advanceTimersByTime(60_000);
    expect(pose()).toBe(reached);
    play();
    expect(pose()).toBe(reached);
    vi.runAllTimers();
    expect([pose(), useMotion.getState().run]).toEqual([1, null]);
  });
});
