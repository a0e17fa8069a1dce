import { useFrame } from '@react-three/fiber';
import type { ReactElement, RefObject } from 'react';
import { Vector3 } from 'three';
import { Symbols } from '../../../ui/Symbols';
import type { Place } from '../../../views/member/parts';

/** Words that follow a point of the 3D view. */
export interface Tag {
  place: Place;
  text: string;
  kind: 'axis' | 'inside' | 'outside';
}

interface TagsProps {
  tags: Tag[];
  host: RefObject<HTMLDivElement | null>;
}

/** The results list the same in words, so these are for the eye alone. */
export function Tags({ tags, host }: TagsProps): ReactElement {
  return (
    <div ref={host} className="yield-tags" data-tags aria-hidden>
      {tags.map(({ text, kind }, i) => (
        <span key={i} data-kind={kind}>
          {kind === 'axis' ? <Symbols text={text} /> : text}
        </span>
      ))}
    </div>
  );
}

/** In pixels. */
const LIFT = 9;

/** A fiber element that moves the tags with each frame, and steps them clear of each other. */
export function TagMover({ tags, host }: TagsProps): null {
  useFrame(({ camera, size }) =>
    // The camera is aimed later in the frame.
    queueMicrotask(() => {
      const taken: { left: number; top: number; width: number }[] = [];
      tags.forEach(({ place }, i) => {
        const element = host.current?.children[i];
        if (!(element instanceof HTMLElement)) return;
        const { x, y } = new Vector3(...place).project(camera);
        const { offsetWidth: width, offsetHeight: height } = element;
        const left = Math.max(2, Math.min(size.width - width - 2, ((1 + x) * size.width - width) / 2));
        let top = ((1 - y) * size.height) / 2 - height - LIFT;
        const collides = (other: (typeof taken)[number]): boolean =>
          left < other.left + other.width && other.left < left + width && Math.abs(top - other.top) < height;
        if (taken.some(collides)) top += height + 2 * LIFT;
        taken.push({ left, top, width });
        element.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
        element.style.visibility = Math.abs(x) > 1 || Math.abs(y) > 1 ? 'hidden' : 'visible';
      });
    }),
  );
  return null;
}
