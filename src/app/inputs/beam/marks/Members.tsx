import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam } from '../../../../document/beamSchema';
import { handlesIn } from '../../../../document/edit/attachments';
import { attachedPoint } from '../../../../document/edit/beam/beamEdits';
import type { SectionDocument } from '../../../../document/schema';
import type { BeamSite } from '../../../../engine/beam/site';
import type { Point } from '../../../../engine/geometry/curve';
import { isSameMember, useChosen, useSite, type Member } from '../../../state/beam';
import { toScreen, useCamera, useDrawingRoom, type Camera } from '../../../state/camera';
import { useDocument } from '../../../state/document';
import { useTabPoints, type TabPoint } from '../../../state/drawing';
import { useFormat } from '../../../state/format';
import { useFreshness } from '../../../state/freshness';
import { useSolution } from '../../../state/solution';
import { useView, useViewSetting } from '../../../state/view';
import { Layer } from '../../../views/canvas/Layer';
import { FindingsPainter } from '../../../views/fields/paintFindings';
import { memberAt } from '../members';
import { MemberPainter, MOST_PROBES } from './paintMembers';

interface MembersProps {
  beam: Beam | null;
  problem: Problem | null;
}

/** Supports and loads on the section, to be dragged. */
export function Members({ beam, problem }: MembersProps): ReactElement {
  useShearCentreInView();
  useDrawingRoom(ARROW_ROOM, 0);
  const solvedSite = useSite();
  const site = useFreshness((freshness) => freshness === 'stale') ? null : solvedSite;
  const { member: chosen } = useChosen();
  const showsCentres = useViewSetting('centres', true);
  const format = useFormat();
  useTabPoints(useMemo(() => (beam && site ? beamPoints(beam, site, chosen) : []), [beam, site, chosen]));

  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!beam || !site) return;
      const painter = new MemberPainter(context, camera, site, format);
      if (showsCentres)
        new FindingsPainter(context, camera, {
          solution: site,
          mesh: site.mesh,
          frame: site.geometry.frame,
        }).centres();
      painter.members(beam, chosen, memberAt(problem?.path));
    },
    [beam, site, chosen, problem, format, showsCentres],
  );
  return <Layer paint={paint} />;
}

/** What can be dragged across the section, and the centres that it snaps to. Of several at one place, the chosen one is taken. */
function beamPoints(beam: Beam, site: BeamSite, chosen: Member | null): TabPoint[] {
  const shown = { ...useDocument.getState().document, beam };
  const handles = (['loads', 'springs', 'supports', 'probes'] as const).flatMap((list) =>
    handlesIn(shown, `beam.${list}`, site)
      .slice(0, MOST_PROBES)
      .map(({ move, ...handle }) => ({
        ...handle,
        // A beam that is only suggested is written in by its first drag.
        move: (doc: SectionDocument, to: Point) => move({ ...doc, beam: doc.beam ?? beam }, to),
        rank: Number(!isSameMember(chosen, { list, index: handle.index })),
      })),
  );
  return [
    ...handles.sort((a, b) => a.rank - b.rank),
    { name: 'Shear centre', point: attachedPoint(site, 'shear-centre') },
    { name: 'Centroid', point: attachedPoint(site, 'centroid') },
  ];
}

/** In pixels: round the shear centre, and beyond the drawing's usual margin for a load's arrow and label. */
const ROOM = 44;
const ARROW_ROOM = 24;

/** Loads snap to the shear centre, which may lie off the section: the view widens once to hold it. */
function useShearCentreInView(): void {
  const opened = useDocument((state) => state.opened);
  const isSolved = useSolution(({ solution }) => solution !== null);
  const width = useCamera((camera) => camera.width);
  useEffect(() => {
    const results = useSolution.getState().solution?.results;
    const camera = useCamera.getState();
    if (!results?.shearCentre) return;
    const isInView = (point: readonly [number, number], room: number): boolean => {
      const [x, y] = toScreen(camera, point);
      return x >= room && y >= room && x <= camera.width - room && y <= camera.height - room;
    };
    // A user who has zoomed in on a detail keeps it.
    if (isInView(results.shearCentre, ROOM) || !results.bounds.every((corner) => isInView(corner, 0))) return;
    const [xs, ys] = [0, 1].map((axis) =>
      [...results.bounds, results.shearCentre ?? results.centroid].map((point) => point[axis]),
    );
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    useView.setState({
      camera: { x: (left + right) / 2, y: (bottom + top) / 2, width: right - left, height: top - bottom },
    });
  }, [opened, isSolved, width]);
}
