import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { formatNumber } from '../../../formats/display/figures';
import { plainSymbols } from '../../../formats/display/format';
import type { Scale } from '../../../formats/display/scale';
import { useCamera } from '../../state/camera';
import { useLayers } from '../../state/drawing';
import { useFormat } from '../../state/format';
import { usePixelRatio } from '../../state/magnification';
import { useTheme } from '../../state/theme';
import { useTypefaceLoaded } from '../canvas/text';
import type { Field } from '../mesh/field';
import './fields.css';
import { LEGEND, legendIn, paintLegend } from './paintLegend';

/** A field's colour scale. It is a canvas, so that exported pictures have it too. */
export function Legend({
  field,
  className,
}: {
  field: Field;
  className: 'field-legend' | 'scene-legend';
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { theme } = useTheme();
  const format = useFormat();
  const hasTypeface = useTypefaceLoaded();
  const ratio = usePixelRatio();
  const { width, height } = useCamera(
    useShallow((camera) => (className === 'field-legend' ? legendIn(camera) : LEGEND)),
  );

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width, height);
    paintLegend(context, field, { width, height });
  }, [field, theme, format, hasTypeface, ratio, width, height]);

  const { name, symbol, unit, note = '', scale } = field;
  const range = `from ${formatNumber(scale.low)} to ${formatNumber(scale.high)} ${unit}`;
  return (
    <canvas
      ref={canvas}
      className={`floating ${className}`}
      role="img"
      aria-label={plainSymbols(`Legend: ${name} ${symbol} ${range}. ${note}`, format)}
      width={Math.round(ratio * width)}
      height={Math.round(ratio * height)}
      style={{ width, height, pointerEvents: 'none' }}
    />
  );
}

/** The legend on the drawing, while its field is painted there. */
export function DrawingLegend({
  field,
  others = [],
}: {
  field: Field | null | undefined;
  others?: { name: string; scale: Scale }[];
}): ReactElement | null {
  const isPainted = useLayers((layers) => layers.painted);
  if (!field || !isPainted) return null;
  // Where each material has a scale of its own, one bar of colours serves all: the note says what its ends are in the others.
  const ends = others
    .slice(1, 3)
    .map(
      ({ name, scale }) =>
        `${shortened(name, others.length > 2 ? 14 : 24)} ${scale.low < 0 ? '±' : 'to '}${formatNumber(scale.high, 0, 3)}`,
    );
  const named = ends.length > 0 ? { ...field, name: shortened(others[0].name, 20), note: ends.join(', ') } : field;
  return <Legend field={named} className="field-legend" />;
}

/** A user's name, without the braces that would stand for a symbol. */
function shortened(name: string, most: number): string {
  const plain = name.replace(/[{}]/g, '');
  return plain.length > most ? `${plain.slice(0, most - 1)}…` : plain;
}
