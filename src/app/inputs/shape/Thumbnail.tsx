import { memo, type ReactElement } from 'react';
import type { Shape } from '../../../document/schema';
import { pathData } from '../../../formats/svg/pathData';
import { pictureOf, type Picture } from './picture';
import './sketch.css';

export function Bodies({ picture }: { picture: Picture }): ReactElement {
  return (
    <g className="shape-bodies">
      {picture.bodies.map(({ loops, isSecondMaterial }, i) => (
        <path key={i} data-second={isSecondMaterial} d={loops.map((loop) => pathData(loop, true)).join(' ')} />
      ))}
    </g>
  );
}

export const Thumbnail = memo(function Thumbnail({
  shape,
  width,
  height,
}: {
  shape: Shape;
  width: number;
  height: number;
}): ReactElement {
  return (
    <svg
      className="shape-thumbnail"
      width={width}
      height={height}
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      aria-hidden
    >
      <Bodies picture={pictureOf(shape, width - 2, height - 2)} />
    </svg>
  );
});
