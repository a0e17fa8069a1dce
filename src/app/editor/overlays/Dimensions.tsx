import { useState, type ReactElement } from 'react';
import { boxAround, boxesMeet, boxWithin, grown } from '../../../engine/geometry/box';
import type { Box, Point } from '../../../engine/geometry/curve';
import { direction, plus } from '../../../engine/geometry/points';
import { formatInput } from '../../../formats/display/figures';
import { WithEffect } from '../../readings/WithEffect';
import { Subscripted } from '../../ui/Symbols';
import { useFormat } from '../../state/format';
import { toScreen, useCamera, type Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useLayers } from '../../state/drawing';
import { NumberField } from '../../ui/NumberField';
import { annotationsOf, type Annotation } from '../figures/annotations';
import type { Figure } from '../figures/figures';
import { focusDrawing } from '../controls/focus';
import { gripsOf } from '../figures/handles';

/** A label's size in pixels, near enough to keep labels apart. */
const LABEL = { character: 6.6, padding: 10, height: 24 };
/** The room left round a grip or a tab's marker. */
const MARK = 10;
const FIELD = { width: 124, height: 28 };

interface Placed extends Annotation {
  text: string;
  box: Box;
}

function boxFor({ at, outward }: Annotation, characters: number): Box {
  const [halfX, halfY] = [(characters * LABEL.character + LABEL.padding) / 2, LABEL.height / 2];
  const clear = (share: number, half: number): number => Math.max(-1, Math.min(1, 1.4 * share)) * half;
  const [x, y] = plus(at, [clear(outward[0], halfX - 2), clear(outward[1], halfY - 2)]);
  return [x - halfX, y - halfY, x + halfX, y + halfY];
}

/** Its own place, and a step either way along its line if that is long enough. */
function placesFor({ at, outward, rule, room = 0 }: Annotation): Point[] {
  const along: Point = rule ? direction(rule[1], rule[2]) : [outward[1], -outward[0]];
  const step = Math.min(room / 3, 48);
  return step > MARK ? [at, plus(at, along, step), plus(at, along, -step)] : [at];
}

function rulePath([from, start, end, to]: NonNullable<Annotation['rule']>): string {
  const [dx, dy] = direction(start, end);
  const tick = (point: Point): string =>
    `M${plus(point, [dx + dy, dy - dx], 2.5)}L${plus(point, [dx + dy, dy - dx], -2.5)}`;
  const witness = (measured: Point, own: Point): string => {
    const away = direction(measured, own);
    return measured[0] === own[0] && measured[1] === own[1] ? '' : `M${plus(measured, away, 8)}L${plus(own, away, 4)}`;
  };
  return `M${start}L${end}${tick(start)}${tick(end)}${witness(from, start)}${witness(to, end)}`;
}

function fieldPlace({ box }: Placed, { width, height }: Camera): { left: number; top: number } {
  return {
    left: Math.max(4, Math.min(width - FIELD.width - 4, (box[0] + box[2] - FIELD.width) / 2)),
    top: Math.max(4, Math.min(height - 3 * FIELD.height, (box[1] + box[3] - FIELD.height) / 2)),
  };
}

/** A shape's dimension is named as in its sketch: `tw` is t with w below. */
function Prefix({ text }: { text: string }): ReactElement {
  const isSymbol = /^[a-z]\w{1,2}$/.test(text);
  return <i>{isSymbol ? <Subscripted base={text[0]} subscript={text.slice(1)} /> : text} </i>;
}

/** The dimensions of the one selected figure. Each is a button that turns into a field. */
export function Dimensions({ figure }: { figure: Figure }): ReactElement {
  const { document, edit } = useDocument();
  const camera = useCamera();
  const format = useFormat();
  const tabPoints = useLayers((layers) => layers.points);
  const [editing, setEditing] = useState<string | null>(null);

  const marks = [...gripsOf([figure], camera), ...Object.values(tabPoints).flat()];
  const taken = marks.map(({ point }) => grown(boxAround([toScreen(camera, point)]), MARK));
  const view: Box = [-8, 0, camera.width + 8, camera.height];
  const placed = annotationsOf(document, figure, camera).flatMap((annotation): Placed[] => {
    const text = formatInput(format.toDisplay(annotation.value, annotation.quantity), 5);
    const characters = text.length + (annotation.prefix ? annotation.prefix.length + 0.5 : 0);
    const box = placesFor(annotation)
      .map((at) => boxFor({ ...annotation, at }, characters))
      .find((own) => boxWithin(own, view) && !taken.some((other) => boxesMeet(own, other)));
    if (box) taken.push(box);
    return box ? [{ ...annotation, text, box }] : [];
  });

  return (
    <>
      <svg className="dimension-rules" aria-hidden>
        <path d={placed.map(({ rule }) => (rule ? rulePath(rule) : '')).join('')} />
      </svg>
      {placed.map((own) =>
        own.label === editing ? (
          <div
            key={own.label}
            className="dimension-field floating"
            style={{ ...fieldPlace(own, camera), width: FIELD.width }}
          >
            <NumberField
              autoFocus
              positive
              label={own.label}
              quantity={own.quantity}
              value={own.value}
              onChange={(value) => edit((doc) => own.set(doc, value))}
              onDone={() => {
                setEditing(null);
                focusDrawing();
              }}
            />
          </div>
        ) : (
          <WithEffect key={own.label} side="top" value={own.value} quantity={own.quantity} set={own.set}>
            <button
              type="button"
              className="drawn-dimension"
              aria-label={`${own.label}: ${own.prefix ?? ''} ${own.text}`}
              style={{ left: (own.box[0] + own.box[2]) / 2, top: (own.box[1] + own.box[3]) / 2 }}
              onClick={() => setEditing(own.label)}
            >
              <span>
                {own.prefix && <Prefix text={own.prefix} />}
                {own.text}
              </span>
            </button>
          </WithEffect>
        ),
      )}
    </>
  );
}
