export type Pair = readonly [x: number, y: number];

/** A line on a logarithmic x axis, ended where it rises through `top` and begun again where it comes back. */
export function cutOff(points: readonly Pair[], top: number): Pair[] {
  return points.flatMap(([x, y], i): Pair[] => {
    const own: Pair = [x, y > top ? NaN : y];
    const [xBefore, yBefore] = points[i - 1] ?? own;
    const share = (top - yBefore) / (y - yBefore);
    return share > 0 && share < 1 ? [[xBefore * (x / xBefore) ** share, top], own] : [own];
  });
}
