import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { toModel } from '../../../document/model/toModel';
import { freeBodies } from '../../../document/optimise/freed';
import { marksOf, shearCentreAt, shearCentreIn } from '../../../document/optimise/wishes';
import type { SectionDocument } from '../../../document/schema';
import { once } from '../../../engine/drain';
import { boundsOf, curvesOf, pointAt, type ArcVertex, type Curve, type Point } from '../../../engine/geometry/curve';
import { materialOutlines } from '../../../engine/geometry/outlines';
import { bordersOf, facesOf, type Border } from '../../../engine/optimise/controlPoints';
import { orRefusal, unlessRefused, type InputError } from '../../../engine/problems';
import { reveal } from '../../editor/figures/navigation';
import { toScreen, useCamera, type Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useTabPoints, type TabPoint } from '../../state/drawing';
import { colour } from '../../state/theme';
import { Brush, circle } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';
import { Pen } from '../../views/canvas/pen';
import './optimise.css';
import { editOptimise, run, useOptimiser, useSearch, withOptimise } from './search';

/** Each body's outline, and then its holes. */
export type Bodies = ArcVertex[][][];

/** Regions keep their own vertices, so that two steps correspond. */
export const bodiesOf = once((doc: SectionDocument): Bodies => {
  const found = unlessRefused(() => {
    const model = toModel(doc);
    return model.walls.length > 0 || model.regions.length > 1 ? materialOutlines(model) : model.regions;
  });
  return (found ?? []).map(({ outline, holes }) => [outline, ...holes]);
});

export function curvesIn(bodies: Bodies): Curve[][] {
  return bodies.flat().map((loop) => curvesOf(loop, true));
}

const bordersIn = once((doc: SectionDocument) => {
  const outline = doc.optimise?.outline;
  return outline && orRefusal(() => bordersOf(freeBodies(doc), outline.fixed));
});

/** Of a free outline. */
export function useBorders(): ReturnType<typeof bordersOf> | InputError | undefined {
  return useDocument(({ document }) => bordersIn(document));
}

/** Milliseconds from one step to the next. */
const GLIDE = 220;

/** Glides to the bodies from where it is, if they have the same vertices. */
function useGliding(to: Bodies | undefined): Bodies | undefined {
  const [shown, setShown] = useState(to);
  const last = useRef(to);
  useEffect(() => {
    const [from, began] = [last.current, performance.now()];
    const counts = (bodies?: Bodies): string =>
      JSON.stringify(bodies?.map((loops) => loops.map(({ length }) => length)));
    const glides = counts(from) === counts(to) && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    let request = 0;
    (function tick(): void {
      const left = glides ? Math.max(0, 1 - (performance.now() - began) / GLIDE) : 0;
      const between = (vertex: ArcVertex, old: ArcVertex): ArcVertex => {
        const [x, y, bulge] = [0, 1, 2].map((k) => (1 - left) * (vertex[k] ?? 0) + left * (old[k] ?? 0));
        return [x, y, bulge];
      };
      last.current =
        left && from
          ? to?.map((loops, b) => loops.map((loop, l) => loop.map((own, i) => between(own, from[b][l][i]))))
          : to;
      setShown(last.current);
      if (left > 0 && to) request = requestAnimationFrame(tick);
    })();
    return () => cancelAnimationFrame(request);
  }, [to]);
  return to && shown;
}

function pathOf(camera: Camera, loops: readonly (readonly Curve[])[], closed: boolean): Path2D {
  return loops.reduce((pen, curves) => pen.curves(curves, closed), new Pen(camera)).path;
}

/** The section as the search has it, over the one that is drawn; or before a search, what a free outline has to keep. */
export function OptimiseOverlay(): ReactElement {
  const doc = useDocument(({ document }) => document);
  const [{ step }, found, isMarking] = [useSearch(), useBorders(), useOptimiser((own) => own.isMarking)];
  const borders = found && 'borders' in found ? found.borders : undefined;
  const wanted = step && !isMarking ? bodiesOf(step.document) : undefined;
  const bodies = useGliding(wanted);
  useEffect(() => void (wanted?.length && reveal(boundsOf(curvesIn(wanted).flat()))), [wanted]);
  useEffect(() => () => useOptimiser.setState({ isMarking: false }), []);
  const target = useTarget(doc);

  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const brush = new Brush(context, camera);
      if (bodies) {
        const start = pathOf(camera, curvesIn(bodiesOf(doc)), true);
        context.fillStyle = `${brush.paper}d9`;
        context.fill(start, 'evenodd');
        // Wide, to hide the editor's marks on the start's corners.
        brush.stroke(start, brush.paper, 14);
        for (const body of bodies) {
          const path = pathOf(camera, curvesIn([body]), true);
          context.fillStyle = `${brush.accent}40`;
          context.fill(path, 'evenodd');
          brush.stroke(path, brush.accent, 1.5);
        }
        brush.stroke(start, colour('--text-muted'), 1, [4, 3]);
      }
      const box = doc.optimise?.outline?.box?.map((corner) => toScreen(camera, corner));
      if (box && !bodies)
        brush.stroke(
          new Path2D(`M${box[0]}H${box[1][0]}V${box[1][1]}H${box[0][0]}z`),
          colour('--text-muted'),
          1,
          [2, 4],
        );
      for (const stays of bodies ? [true] : [false, true]) {
        const edges = borders?.flatMap(({ curves, isFixed }) =>
          curves.flatMap((curve, i) => (isFixed[i] === stays ? [[curve]] : [])),
        );
        brush.stroke(
          pathOf(camera, edges ?? [], false),
          stays ? brush.ink : brush.accent,
          stays && !bodies ? 3.5 : 1.5,
        );
      }
      if (!target) return;
      const [x, y] = toScreen(camera, target);
      const mark = new Path2D(`M${x - 12},${y}h24M${x},${y - 12}v24`);
      mark.addPath(circle([x, y], 7));
      brush.cased(mark, brush.accent, 1.5);
      brush.word('Drag: S goes here', [x, y - 22], brush.accent);
    },
    [bodies, doc, borders, target],
  );
  const keys = bodies ? ['Result', 'Start'] : borders ? ['Free', 'Stays'] : [];
  return (
    <>
      <Layer paint={paint} />
      {isMarking && borders && <Faces borders={borders} />}
      {keys.length > 0 && (
        <ul className="floating optimise-legend" aria-label="Legend">
          {keys.map((key) => (
            <li key={key} data-key={key}>
              {key}
            </li>
          ))}
          {isMarking && <li className="muted">Click an edge to change it</li>}
        </ul>
      )}
    </>
  );
}

/** The point that the shear centre is wanted at. Dropping it starts a search. */
function useTarget(doc: SectionDocument): Point | undefined {
  const target = useMemo(() => shearCentreIn(doc.optimise), [doc.optimise]);
  const wasMoved = useRef(false);
  useTabPoints(
    useMemo((): TabPoint[] => {
      const move = (before: SectionDocument, to: Point): SectionDocument => {
        const moved = shearCentreAt(to).require;
        const require = before.optimise?.require?.map(
          (own) => moved.find(({ result }) => result === own.result) ?? own,
        );
        wasMoved.current = true;
        return withOptimise(before, { require });
      };
      return target ? [{ point: target, name: 'Wanted shear centre', move }] : [];
    }, [target]),
  );
  const dragging = useDocument((state) => state.dragging);
  useEffect(() => {
    if (dragging || !wasMoved.current) return;
    wasMoved.current = false;
    run();
  }, [dragging]);
  return target;
}

/** Each face as a switch. */
function Faces({ borders }: { borders: Border[] }): ReactElement {
  const camera = useCamera();
  const faces = useMemo(
    () => borders.flatMap((border) => facesOf(border).map((edges) => ({ border, edges }))),
    [borders],
  );
  return (
    <svg className="drawing-layer optimise-faces" role="group" aria-label="Faces">
      {faces.map(({ border, edges }, i) => {
        const stays = edges.every((edge) => border.isFixed[edge]);
        const toggle = (): void => {
          const isFixed = border.isFixed.map((was, edge) => (edges.includes(edge) ? !stays : was));
          const fixed = marksOf(borders.map((own) => (own === border ? { ...own, isFixed } : own)));
          editOptimise({ outline: { ...useDocument.getState().document.optimise?.outline, fixed } });
        };
        const points = edges.flatMap((edge) => {
          const [curve, pieces] = [
            border.curves[edge],
            Math.ceil(1 + 12 * Math.min(1, Math.abs(border.curves[edge].bulge))),
          ];
          return Array.from({ length: pieces + 1 }, (_, k) => toScreen(camera, pointAt(curve, k / pieces)));
        });
        return (
          <polyline
            key={i}
            points={points.join(' ')}
            role="checkbox"
            tabIndex={0}
            aria-label={`Face ${i + 1} stays`}
            aria-checked={stays}
            onClick={toggle}
            onKeyDown={(event) => {
              if (event.key === 'Escape') useOptimiser.setState({ isMarking: false });
              if (![' ', 'Enter'].includes(event.key)) return;
              event.preventDefault();
              event.stopPropagation();
              toggle();
            }}
          />
        );
      })}
    </svg>
  );
}
