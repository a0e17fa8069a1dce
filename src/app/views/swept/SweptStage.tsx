import { type ReactElement, type ReactNode } from 'react';
import type { Field } from '../fields/field';
import { Legend } from '../fields/Legend';
import { useLegendStamp } from '../fields/useLegendStamp';
import type { Shot } from '../scene/aim';
import { MotionControls } from '../scene/MotionControls';
import { Stage } from '../scene/Stage';
import '../../tabs/section/section.css';
import '../../tabs/beam/scene/beamScene.css';
import { Swept, type SweptView } from './Swept';

interface SweptStageProps {
  description: string;
  view: SweptView | null;
  shot: Shot | null;
  /** For the legend. */
  field: Field | null;
  /** When this changes, the motion plays once. */
  occasion: unknown;
  isStale: boolean;
  caption: string;
  /** False for a picture at true scale. */
  exaggerates?: boolean;
  /** Shown while there is a picture. */
  controls?: ReactNode;
  /** Shown even without one. */
  children?: ReactNode;
}

/** The 3D view of a swept body, with its legend and the controls of its motion. */
export function SweptStage({
  description,
  view,
  shot,
  field,
  occasion,
  isStale,
  caption,
  exaggerates,
  controls,
  children,
}: SweptStageProps): ReactElement {
  const annotate = useLegendStamp(field);
  return (
    <div className="section-scene swept-stage" data-stale={isStale}>
      <Stage
        description={`${description} ${caption && `${caption}.`}`}
        shot={shot}
        occasion={occasion}
        annotate={annotate}
        controls={
          view && (
            <>
              {controls}
              {field && <Legend field={field} className="scene-legend" />}
              <MotionControls caption={isStale ? 'Out of date' : caption} exaggerates={exaggerates} />
            </>
          )
        }
      >
        <Swept view={view} />
      </Stage>
      {children}
    </div>
  );
}
