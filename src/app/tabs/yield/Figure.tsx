import { RotateCcw } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Problem } from '../../../worker/reply';
import { Swept, type SweptView } from '../../views/swept/Swept';
import '../beam/scene/beamScene.css';
import type { Field } from '../../views/fields/field';
import { Legend } from '../../views/fields/Legend';
import { useLegendStamp } from '../../views/fields/useLegendStamp';
import type { Shot } from '../../views/scene/aim';
import { rest, useMotion } from '../../views/scene/motion';
import { resetOrbit } from '../../views/scene/orbit';
import { Stage } from '../../views/scene/Stage';
import { IconButton } from '../../ui/Button';

export interface FigureView {
  view: SweptView;
  shot: Shot;
  caption: string;
  /** For the legend of an exported picture, and of the view where it stands alone. */
  field?: Field;
}

interface FigureProps {
  description: string;
  figure: FigureView | null;
  isStale: boolean;
  problem: Problem | null;
  /** Over the picture, and further fiber elements in it. */
  controls?: ReactNode;
  inScene?: ReactNode;
  /** Under the picture. */
  children: ReactNode;
}

/** In pixels. */
const CAPTION = 40;

/** The tab's 3D view. It stands still: the curve's cursor is what moves it. */
export function Figure({
  description,
  figure,
  isStale,
  problem,
  controls,
  inScene,
  children,
}: FigureProps): ReactElement {
  const field = figure?.field ?? null;
  useEffect(() => {
    rest();
    return useMotion.subscribe(({ run }) => run && rest());
  }, []);
  return (
    <div className="beam-scene yield-scene">
      <div className="section-scene swept-stage" data-stale={isStale}>
        <Stage
          description={figure ? `${description} ${figure.caption}.` : description}
          shot={figure && { ...figure.shot, below: CAPTION }}
          occasion={null}
          annotate={useLegendStamp(field)}
          controls={
            figure && (
              <>
                {controls}
                {field && <Legend field={field} className="scene-legend" />}
                <div className="yield-caption">
                  <p className="muted figures">{isStale ? 'Out of date' : figure.caption}</p>
                  <IconButton icon={RotateCcw} label="Reset the 3D view" side="top" onClick={resetOrbit} />
                </div>
              </>
            )
          }
        >
          <Swept view={figure?.view ?? null} />
          {inScene}
        </Stage>
        {!figure && problem && <p className="stage-message muted">{problem.message}</p>}
      </div>
      {children}
    </div>
  );
}
