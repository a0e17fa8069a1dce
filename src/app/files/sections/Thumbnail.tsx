import { useEffect, useState, type ReactElement } from 'react';
import type { SectionDocument } from '../../../document/schema';
import { toModel } from '../../../document/model/toModel';
import { boundsOf, curvesOf, type ArcVertex } from '../../../engine/geometry/curve';
import { SKETCH_SIZE, sketcher } from '../../../formats/display/sketcher';
import { documentIn, type SectionRecord } from '../storage/record';

/** A longer document would take too long to resolve on the main thread. */
const LONGEST_DRAWN = 30_000;

/** Blank where the section is empty, large or cannot be drawn. */
export function Thumbnail({ record: { version, document } }: { record: SectionRecord }): ReactElement {
  const [paths, setPaths] = useState<ReactElement[]>([]);
  useEffect(() => {
    if (String(document).length > LONGEST_DRAWN) return;
    // A task for each, so that a long list never holds up the page.
    const timer = setTimeout(() =>
      documentIn({ version, document })
        .then(pathsOf)
        .then(setPaths, () => setPaths([])),
    );
    return () => clearTimeout(timer);
  }, [version, document]);
  const half = 0.6 * SKETCH_SIZE;
  return (
    <svg className="thumbnail" viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`} aria-hidden>
      {paths}
    </svg>
  );
}

function pathsOf(document: SectionDocument): ReactElement[] {
  const { regions, walls } = toModel(document);
  const curves = [
    ...regions.map(({ outline }) => curvesOf(outline, true)),
    ...walls.map(({ path, closed }) => curvesOf(path, closed)),
  ];
  const sketch = sketcher(boundsOf(curves.flat()));
  const loop = (vertices: ArcVertex[]): string => sketch.path(curvesOf(vertices, true), true);
  return [
    ...regions.map(({ outline, holes }, i) => (
      <path key={`region ${i}`} className="thumbnail-region" d={[outline, ...holes].map(loop).join('')} />
    )),
    ...walls.map(({ path, closed, thickness }, i) => (
      <path
        key={`wall ${i}`}
        className="thumbnail-wall"
        strokeWidth={Math.max(thickness * sketch.scale, SKETCH_SIZE / 25)}
        d={sketch.path(curvesOf(path, closed), closed)}
      />
    )),
  ];
}
