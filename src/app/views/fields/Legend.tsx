import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { formatNumber } from '../../../formats/display/figures';
import { plainSymbols } from '../../../formats/display/symbolText';
import { useFormat } from '../../format/useFormat';
import { usePixelRatio } from '../../state/magnification';
import { useTheme } from '../../state/theme';
import { useTypefaceLoaded } from './canvasText';
import type { Field } from './field';
import { LEGEND, paintLegend } from './paintLegend';

/** A field's colour scale. It is a canvas, so that exported pictures have it too. */
export function Legend({ field, className }: { field: Field; className: string }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { theme } = useTheme();
  const format = useFormat();
  const hasTypeface = useTypefaceLoaded();
  const ratio = usePixelRatio();

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, LEGEND.width, LEGEND.height);
    paintLegend(context, field);
  }, [field, theme, format, hasTypeface, ratio]);

  const { name, symbol, unit, note = '', scale } = field;
  const range = `from ${formatNumber(scale.low)} to ${formatNumber(scale.high)} ${unit}`;
  return (
    <canvas
      ref={canvas}
      className={`floating ${className}`}
      role="img"
      aria-label={plainSymbols(`Legend: ${name} ${symbol} ${range}. ${note}`, format)}
      width={Math.round(ratio * LEGEND.width)}
      height={Math.round(ratio * LEGEND.height)}
      style={{ ...LEGEND, pointerEvents: 'none' }}
    />
  );
}
