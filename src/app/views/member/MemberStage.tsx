import { RotateCcw } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Problem } from '../../../document/analyses/analysis';
import { formatInput } from '../../../formats/display/figures';
import { IconButton } from '../../ui/Button';
import { ErrorBoundary } from '../../ui/ErrorBoundary';
import { Legend } from '../fields/Legend';
import type { Field } from '../mesh/field';
import type { Shot } from '../scene/aim';
import { rest, useMotion } from '../scene/motion';
import { MotionControls } from '../scene/MotionControls';
import { resetOrbit } from '../scene/orbit';
import { Stage } from '../scene/Stage';
import { Member, type MemberView } from './Member';
import '../fields/fields.css';
import './member.css';

export interface MemberStageProps {
  description: string;
  view: MemberView | null;
  shot: Shot | null;
  /** For the legend. */
  field: Field | null;
  caption: string;
  isStale: boolean;
  /** Told in place of a picture. */
  problem?: Problem | null;
  /** A `still` picture is moved only by a curve's cursor, a `fixed` one by nothing; one at `true-scale` can't be exaggerated. */
  motion?: 'exaggerated' | 'true-scale' | 'still' | 'fixed';
  /** When this changes, the motion plays once. */
  occasion?: unknown;
  /** Over the picture, while there is one. */
  controls?: ReactNode;
  /** Over the view, even without a picture. */
  status?: ReactNode;
  /** Further fiber elements. */
  inScene?: ReactNode;
  /** Under the picture: a curve, the elevation. */
  children?: ReactNode;
}

/** The 3D view of a member. What stands under it works without WebGL, and each of the two fails by itself. */
export function MemberStage({ children, ...picture }: MemberStageProps): ReactElement {
  return (
    <div className="member-scene">
      <div className="section-scene member-stage" data-stale={picture.isStale} data-long={!picture.view?.look}>
        <ErrorBoundary name="The 3D view">
          <Picture {...picture} />
        </ErrorBoundary>
      </div>
      {children && (
        <div className="member-below">
          <ErrorBoundary name="The diagram">{children}</ErrorBoundary>
        </div>
      )}
    </div>
  );
}

/** In pixels. */
const STILL_CAPTION = 48;

function Picture(props: MemberStageProps): ReactElement {
  const { description, view, shot, field, isStale, problem, motion = 'exaggerated', occasion } = props;
  const isStill = motion === 'still' || motion === 'fixed';
  useEffect(() => {
    if (!isStill) return;
    rest();
    return useMotion.subscribe(({ run }) => run && rest());
  }, [isStill]);
  const squeeze = view?.squeeze ?? 1;
  const shortened = squeeze < 1 ? `; length drawn at ${formatInput(100 * squeeze, 2)}%` : '';
  const caption = isStale ? 'Out of date' : props.caption + shortened;
  const controls = (
    <>
      {props.controls}
      {field && <Legend field={field} className="scene-legend" />}
      {isStill ? (
        <div className="still-caption">
          <p className="muted figures">{caption}</p>
          <IconButton icon={RotateCcw} label="Reset the 3D view" side="top" onClick={resetOrbit} />
        </div>
      ) : (
        <MotionControls caption={caption} exaggerates={motion === 'exaggerated'} />
      )}
    </>
  );
  return (
    <>
      <Stage
        description={view ? `${description} ${caption}.` : description}
        caption={caption}
        mover={motion === 'fixed' ? 'none' : isStill ? 'cursor' : 'clock'}
        shot={shot && isStill ? { ...shot, below: STILL_CAPTION } : shot}
        occasion={occasion}
        field={field}
        controls={view ? controls : problem && <p className="stage-message muted">{problem.message}</p>}
      >
        <Member view={view} />
        {props.inScene}
      </Stage>
      {props.status}
    </>
  );
}
