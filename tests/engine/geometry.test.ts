import { describe, expect, test } from 'vitest';
import { arrange } from '../../src/engine/geometry/arrange';
import { curvesOf } from '../../src/engine/geometry/curve';
import { toLocal } from '../../src/engine/geometry/frame';
import { materialAt } from '../../src/engine/geometry/materialAt';
import { materialOutlines } from '../../src/engine/geometry/outlines';
import { encloses } from '../../src/engine/geometry/winding';
import { areaProperties } from '../../src/engine/section/area/areaProperties';
import { circle, model, moved, rectangle } from '../support/models';
import { seeded } from '../support/random';
import { star } from '../support/randomSections';

function areaOf(section) {
  const geometry = arrange(section);
  return areaProperties(geometry).area * geometry.frame.scale ** 2;
}

describe('regions', () => {
  test('overlapping circles count their lens once', () => {
    expect(areaOf(model([circle(0, 0, 1), circle(1, 0, 1)]))).toBeCloseTo((4 * Math.PI) / 3 + Math.sqrt(3) / 2, 12);
  });

  test.each([1e-9, 1, 1e9])('a turned T-joint fuses into one outline at the scale %d', (scale) => {
    const tee = moved(model([rectangle(0, 0, 10, 1), rectangle(4, 1, 6, 9)]), { angle: 0.7, scale });
    expect(materialOutlines(tee).map(({ outline, holes }) => [outline.length, holes.length])).toEqual([[8, 0]]);
  });

  test('a hole that touches the outline at a point stays a hole', () => {
    const [body, ...others] = materialOutlines(model([{ outline: rectangle(0, 0, 4, 4), holes: [circle(1, 2, 1)] }]));
    expect([others.length, body.holes.length]).toEqual([0, 1]);
  });

  test("every point has the material that painter's order gives it", () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const spot = () => [random.between(-1, 1), random.between(-1, 1)];
      const regions = [0, 1, 0, 1].map((material) => ({
        material,
        outline: star(random, ...spot(), 1, { least: 0.6 }),
        holes: [circle(...spot(), 0.3), circle(...spot(), 0.1)],
      }));
      const geometry = arrange(model(regions));
      for (let probe = 0; probe < 50; probe++) {
        const point = spot();
        const holds = (loop) => encloses(curvesOf(loop, true), ...point);
        const top = regions.findLast(({ outline, holes }) => holds(outline) && !holes.some(holds));
        expect(materialAt(geometry, ...toLocal(geometry.frame, point))).toBe(top?.material ?? -1);
      }
    }
  });

  test.each([
    [
      'crosses-itself',
      [
        [
          [0, 0],
          [4, 0],
          [4, 3],
          [1, 3],
          [1, 1],
          [3, 1],
          [3, 4],
          [0, 4],
        ],
      ],
    ],
    ['no-area', [{ outline: rectangle(0, 0, 1, 1), holes: [rectangle(-1, -1, 2, 2)] }]],
    ['no-area', [rectangle(0, 0, 1, 1), [[3, 3]]]],
    ['no-area', []],
  ])('refuses with %s', (code, regions) => {
    expect(() => arrange(model(regions))).toThrow(expect.objectContaining({ code }));
  });
});

describe('walls', () => {
  const walls = (...list) => model([], { walls: list.map((wall) => ({ thickness: 2, ...wall })) });
  const vee = (angle) => [
    [100, 0],
    [0, 0],
    [100 * Math.cos(angle), 100 * Math.sin(angle)],
  ];

  test.each([0.52, 1, 2, 3.1])('a mitre at %d radians keeps the area of the midline', (angle) => {
    expect(areaOf(walls({ path: vee(angle) }))).toBeCloseTo(400, 9);
  });

  test('a mitre longer than four thicknesses is bevelled', () => {
    const half = 0.2;
    expect(areaOf(walls({ path: vee(2 * half) }))).toBeCloseTo(400 - Math.cos(half) ** 3 / Math.sin(half), 9);
  });

  test('walls that end at one point join as a corner does, bend included', () => {
    const [a, corner, b] = vee(Math.PI / 2);
    const halves = (extra) => walls({ path: [a, corner], ...extra }, { path: [b, corner], ...extra });
    expect(areaOf(halves({}))).toBeCloseTo(400, 9);
    expect(areaOf(halves({ radius: 4 }))).toBeCloseTo(2 * (190 + 2.5 * Math.PI), 9);
    expect(areaOf(halves({ radius: 0 }))).toBeCloseTo(2 * (198 + 0.5 * Math.PI), 9);
  });

  test('walls of two thicknesses meet flush, and collinear ones butt', () => {
    expect(
      areaOf(
        walls(
          {
            path: [
              [0, 0],
              [50, 0],
            ],
            thickness: 10,
          },
          {
            path: [
              [0, 0],
              [0, 30],
            ],
          },
        ),
      ),
    ).toBeCloseTo(51 * 10 + 25 * 2, 9);
    expect(
      areaOf(
        walls(
          {
            path: [
              [0, 0],
              [50, 0],
            ],
            thickness: 10,
          },
          {
            path: [
              [0, 0],
              [-30, 0],
            ],
          },
        ),
      ),
    ).toBeCloseTo(560, 9);
  });

  test('a closed arc is a tube', () => {
    expect(areaOf(walls({ path: circle(0, 0, 10), closed: true }))).toBeCloseTo(40 * Math.PI, 10);
  });

  test('two bends that do not fit on one side are refused there', () => {
    const channel = walls({
      path: [
        [20, 0],
        [0, 0],
        [0, 10],
        [20, 10],
      ],
      radius: 4.1,
    });
    const place = { path: 'walls[0].radius', point: [0, 10] };
    expect(() => arrange(channel)).toThrow(expect.objectContaining({ code: 'radius-does-not-fit', place }));
  });
});
