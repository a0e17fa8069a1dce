import { useRef, useState, type ReactElement } from 'react';
import { mapEntries } from '../../../document/edit/itemKinds';
import { tidy } from '../../../document/rounding';
import type { SectionDocument, Shape } from '../../../document/schema';
import { isLength, type Dimension, type ShapeDefinition, type Values } from '../../../document/shapes/definition';
import { approach, isPossible, shapeFault } from '../../../document/shapes/faults';
import { definitionOf, dimensionsOf, withDimensions } from '../../../document/shapes/registry';
import { WithEffect } from '../../readings/WithEffect';
import { useDocument } from '../../state/document';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { NumberField } from '../../ui/NumberField';
import { Slider } from '../../ui/Slider';
import { Subscripted } from '../../ui/Symbols';
import { Sketch, symbolOfDimension } from './Sketch';
import './dimensions.css';

/** Typed values that make no shape yet. They wait, so that dimensions can be typed in any order. */
interface Waiting {
  over: Shape;
  values: Values;
}

export function Dimensions({ shape, onChange }: { shape: Shape; onChange: (shape: Shape) => void }): ReactElement {
  const definition = definitionOf(shape.kind);
  const values = dimensionsOf(shape);
  const reaches = useSliderReaches(definition, values);
  const rows = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState<string | null>(null);
  const [waiting, setWaiting] = useState<Waiting | null>(null);
  const [stop, setStop] = useState<{ over: Shape; key: string; message: string } | null>(null);
  const { beginGesture, endGesture } = useDocument.getState();

  const pending = waiting?.over === shape ? waiting.values : {};
  const pendingKeys = Object.keys(pending);
  const isSound = isPossible(shape);
  const fault = shapeFault(withDimensions(shape, pending));
  const faultyRow =
    pendingKeys.at(-1) ??
    (fault && fault.key in definition.dimensions ? fault.key : Object.keys(definition.dimensions)[0]);

  function type(key: string, value: number): void {
    const { [key]: replaced, ...others } = pending;
    const all = withDimensions(shape, { ...others, [key]: value });
    const alone = withDimensions(shape, { [key]: value });
    setStop(null);
    if (isPossible(all) || !isSound) {
      setWaiting(null);
      onChange(all);
    } else if (isPossible(alone)) {
      setWaiting({ over: alone, values: others });
      onChange(alone);
    } else setWaiting({ over: shape, values: { ...others, [key]: value } });
  }

  function slide(key: string, value: number, step: number): void {
    const wanted = withDimensions(shape, { [key]: value });
    const message = isSound ? shapeFault(wanted)?.message : undefined;
    const reached = message ? approach(shape, key, value, step) : wanted;
    setWaiting(null);
    setStop(message ? { over: reached, key, message } : null);
    onChange(reached);
  }

  return (
    <>
      {isSound && (
        <Sketch
          shape={shape}
          active={active}
          onPick={(key) => rows.current?.querySelector<HTMLElement>(`[data-key="${key}"] input`)?.focus()}
        />
      )}
      <div className="stack shape-dimensions" ref={rows} onPointerLeave={() => setActive(null)}>
        {Object.entries(definition.dimensions).map(([key, dimension]) => {
          const range = sliderRange(dimension, reaches[key]);
          const quantity = isLength(dimension) ? 'length' : dimension.kind === 'angle' ? 'angle' : 'number';
          const set = (doc: SectionDocument, value: number): SectionDocument =>
            mapEntries(doc, 'regions', (own) =>
              'shape' in own && own.shape === shape ? { ...own, shape: withDimensions(shape, { [key]: value }) } : own,
            );
          return (
            <WithEffect key={key} side="right" value={values[key]} quantity={quantity} set={set}>
              <div
                className="shape-dimension"
                data-key={key}
                data-faulty={key in pending || (!isSound && key === faultyRow)}
                data-percent={dimension.kind === 'percent'}
                onFocus={() => setActive(key)}
                onBlur={() => setActive(null)}
                onPointerEnter={() => setActive(key)}
              >
                <span className="field-label">{dimension.label}</span>
                <NumberField
                  label={dimension.label}
                  quantity={quantity}
                  prefix={<Subscripted {...symbolOfDimension(key)} />}
                  digits={5}
                  integer={dimension.kind === 'count'}
                  step={range.step}
                  value={pending[key] ?? values[key]}
                  onChange={(value) => type(key, value)}
                />
                <Slider
                  label={dimension.label}
                  {...range}
                  value={values[key] ?? 0}
                  onChange={(value) => slide(key, value, range.step)}
                  onStart={beginGesture}
                  onEnd={endGesture}
                />
                {stop?.over === shape && stop.key === key && !fault && (
                  <p className="muted" role="status">
                    {stop.message}
                  </p>
                )}
                {fault && key === faultyRow && (
                  <Notice tone="error">
                    {fault.message}
                    {pendingKeys.length > 0 && (
                      <>
                        <p>It is not applied until the dimensions agree.</p>
                        <Button onClick={() => setWaiting(null)}>Revert</Button>
                      </>
                    )}
                  </Notice>
                )}
              </div>
            </WithEffect>
          );
        })}
      </div>
    </>
  );
}

function reachesFor({ dimensions }: ShapeDefinition, values: Values): Values {
  const lengths = Object.keys(dimensions).filter((key) => dimensions[key].kind === 'length');
  const largest = Math.max(...lengths.map((key) => Math.abs(values[key]) || 0));
  const scale = largest / Math.max(...lengths.map((key) => dimensions[key].initial)) || 1;
  return Object.fromEntries(
    Object.entries(dimensions).map(([key, { range }]) => [key, Math.max(range[1] * scale, 1.5 * values[key] || 0)]),
  );
}

/** Where each length's slider ends. They hold still until the shape is far out of scale, or would jump on release. */
function useSliderReaches(definition: ShapeDefinition, values: Values): Values {
  const fitting = reachesFor(definition, values);
  const [reaches, setReaches] = useState(fitting);
  const dragging = useDocument((state) => state.dragging);
  const isOut = (key: string): boolean =>
    isLength(definition.dimensions[key]) && (values[key] >= reaches[key] || fitting[key] < reaches[key] / 4);
  if (!dragging && Object.keys(reaches).some(isOut)) setReaches(fitting);
  return reaches;
}

function sliderRange(dimension: Dimension, reach: number): { min: number; max: number; step: number } {
  const [least, most] = dimension.range;
  if (!isLength(dimension))
    return { min: least, max: most, step: dimension.kind === 'percent' && most <= 30 ? 0.1 : 1 };
  const step = tidy(10 ** Math.floor(Math.log10(reach / 50)));
  return { min: dimension.kind === 'corner' ? 0 : step, max: tidy(Math.ceil(reach / step) * step), step };
}
