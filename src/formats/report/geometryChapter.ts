import { allItems, itemName, partOf, type Item, type Part } from '../../document/edit/items';
import { traceOf } from '../../document/edit/trace';
import { layupCode } from '../../document/materials/layupCode';
import { materialsOf } from '../../document/materials/materialEdits';
import { isComposite } from '../../document/materials/plies';
import { barArea, barFreeStrain } from '../../document/model/toStrainedModel';
import type { Shape, Vertex } from '../../document/schema';
import { isLength } from '../../document/shapes/definition';
import { definitionOf } from '../../document/shapes/registry';
import { signedArea } from '../../engine/geometry/curve';
import { barSizeText } from '../results/concrete';
import { dimensionedDrawing } from './drawing';
import { chapter, markup, note, table, type Content, type Markup } from './markup';
import type { Subject } from './subject';
import { groupsOf } from '../../engine/arrays';

/** Longer lists are left to the link. */
const MOST = { parts: 40, vertices: 32, holes: 6 };

export function geometryChapter(subject: Subject): Markup {
  const { doc, format, symbols } = subject;
  const items = allItems(doc).filter(({ list }) => list !== 'bars');
  const rows = items.slice(0, MOST.parts).map((item) => {
    const part = partOf(doc, item);
    return [
      itemName(doc, item),
      part && materialsOf(part).join(', '),
      describe(subject, item).map((text) => markup`<div>${text}</div>`),
    ];
  });
  const hasWalls = Boolean(doc.walls?.length);
  return chapter(
    'Section',
    dimensionedDrawing(subject),
    note(
      symbols(
        `Lengths are in ${format.unit('length').replace(/^in$/, 'inches')}, and points are ({x}, {y}) on the drawing. C is the centroid, S the shear centre and O, if it shows, the origin.`,
      ),
      subject.analysis.section.principalAngle % 90 !== 0 && ' The grey arrows are the principal axes.',
      hasWalls && ' The sides of a wall are measured on its midline.',
      items.length > 1 && ' Later parts lie over earlier ones.',
    ),
    table(['Part', 'Material', 'Geometry'], rows, { align: 'l' }),
    items.length > MOST.parts && note(`And ${items.length - MOST.parts} more parts, which the link at the end holds.`),
    plyTables(subject),
    barTable(subject),
    bondTable(subject),
    doc.temperatureProfile?.length
      ? note(
          `Temperature over the depth, linear between: ${doc.temperatureProfile.map(([y, kelvin]) => `${subject.given(kelvin, 'number')} K at ${subject.given(y, 'length')}`).join(', ')}.`,
        )
      : null,
  );
}

/** Bars of one size, steel and prestress share a row. */
function barTable(subject: Subject): Content {
  const { doc, format, heading } = subject;
  const groups = groupsOf(doc.bars ?? [], (bar) =>
    JSON.stringify([bar.diameter, bar.material, barFreeStrain(doc, bar)]),
  );
  const rows = groups.slice(0, MOST.parts).map((bars) => {
    const [{ material }] = bars;
    const prestress = -doc.materials[material].E * barFreeStrain(doc, bars[0]);
    return [
      `${bars.length} × ${barSizeText(bars[0], doc, format)}`,
      material,
      format.figures(bars.length * barArea(bars[0]), 'area'),
      prestress ? format.figures(prestress, 'stress') : '—',
      bars.length > MOST.vertices
        ? 'As drawn'
        : pathText(
            subject,
            bars.map(({ at: [x, y] }) => [Number(x.toPrecision(6)), Number(y.toPrecision(6))]),
          ),
    ];
  });
  return [
    rows.length > 0 &&
      table(['Bars', 'Material', heading('Area', 'area'), heading('Prestress', 'stress'), 'Centres'], rows, {
        caption: 'Bars and tendons',
        align: 'llrrl',
      }),
    groups.length > MOST.parts &&
      note(`And ${groups.length - MOST.parts} more kinds of bar, which the link at the end holds.`),
  ];
}

function bondTable({ doc: { bonds = [] }, given, heading }: Subject): Content {
  const head = [
    'Between',
    heading('Stiffness', 'slipModulus'),
    heading('Strength', 'stress'),
    heading('Peel', 'stress'),
    heading('Toughness', 'toughness'),
  ];
  const rows = bonds.map(({ between, stiffness, strength, peel, toughness }) => [
    between.join(' and '),
    given(stiffness, 'slipModulus'),
    ...[strength, peel].map((own) => (own ? given(own, 'stress') : '—')),
    toughness ? given(toughness, 'toughness') : '—',
  ]);
  return rows.length > 0 && table(head, rows, { caption: 'Bonds' });
}

function describe(subject: Subject, item: Item): string[] {
  const { doc, given } = subject;
  const part = partOf(doc, item);
  if (!part)
    return [`A slit of no width, from ${doc.cuts?.[item.index].map((end) => pathText(subject, [end])).join(' to ')}`];
  const { holes = [], freeStrain, temperatureChange, fibreAngle = 0 } = part;
  const plyDirection = 'path' in part ? '' : `, in a plane at ${given(part.plyAngle ?? 0, 'angle')}° to the horizontal`;
  const second = 'shape' in part ? part.shape.secondStrain : undefined;
  return [
    ...formOf(subject, part),
    ...(holes.length > MOST.holes
      ? [`${holes.length} holes`]
      : holes.map((hole) => `Hole: ${pathText(subject, hole)}`)),
    isComposite(doc, part) &&
      !('plies' in part) &&
      `Fibres at ${given(fibreAngle, 'angle')}° to the beam${fibreAngle ? plyDirection : ''}`,
    freeStrain && `Free strain ${freeStrain}`,
    temperatureChange && `Temperature change ${temperatureChange} K`,
    second?.freeStrain && `Free strain of the second material ${second.freeStrain}`,
    second?.temperatureChange && `Temperature change of the second material ${second.temperatureChange} K`,
  ].filter((line) => typeof line === 'string');
}

function formOf(subject: Subject, part: Part): string[] {
  const { given } = subject;
  if ('shape' in part) return [shapeText(subject, part.shape)];
  if ('outline' in part) return [`Outline: ${pathText(subject, part.outline)}`];
  const corners = part.radius === undefined ? 'mitred' : `inside bend radius ${given(part.radius, 'length')}`;
  return [
    `${part.closed ? 'Closed' : 'Open'} wall, ${given(part.thickness, 'length')} thick, ${corners}`,
    `Midline: ${pathText(subject, part.path)}`,
  ];
}

function shapeText(subject: Subject, { kind, dimensions, at = [0, 0], rotation, mirror }: Shape): string {
  const definition = definitionOf(kind);
  const values = Object.entries(dimensions).map(([key, value]) => {
    const dimension = definition.dimensions[key];
    const unit = dimension.kind === 'angle' ? '°' : dimension.kind === 'percent' ? '%' : '';
    return `${dimension.label.toLowerCase()}\u00a0${subject.given(value, isLength(dimension) ? 'length' : 'number')}${unit}`;
  });
  const placing = [
    mirror && 'mirrored',
    rotation && `turned ${subject.given(rotation, 'angle')}°`,
    `at ${pathText(subject, [at])}`,
  ];
  return `${definition.name}: ${values.join(', ')}; ${placing.filter(Boolean).join(', ')}`;
}

function pathText({ given }: Subject, path: readonly Vertex[]): string {
  if (path.length > MOST.vertices) return `${path.length} vertices`;
  const exact = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');
  const vertices = path.map(([x, y, bulge, { fillet, chamfer, smooth, ellipse, spline } = {}]) => {
    const edge = spline
      ? 'spline'
      : ellipse
        ? 'ellipse'
        : bulge && `arc\u00a0${given(Number(((720 / Math.PI) * Math.atan(bulge)).toFixed(3)), 'angle')}°`;
    const corner = fillet
      ? `R${given(fillet, 'length')}`
      : chamfer
        ? `chamfer ${given(chamfer, 'length')}`
        : smooth && 'smooth';
    return [`(${exact(x)},\u00a0${exact(y)})`, corner, edge].filter(Boolean).join(' ');
  });
  return vertices.join(' ');
}

function plyTables({ doc, given, heading }: Subject): Content {
  return (doc.walls ?? []).slice(0, MOST.parts).map(({ plies, path, closed }, index) => {
    if (!plies) return null;
    const name = itemName(doc, { list: 'walls', index });
    const isAnticlockwise = signedArea(traceOf(path, true).curves) > 0;
    const order = closed
      ? `from the ${isAnticlockwise ? 'outside in' : 'inside out'}`
      : 'from the right of its midline to the left';
    const rows = plies.map(({ material, thickness, angle = 0 }, i) => [
      i + 1,
      material,
      given(thickness, 'length'),
      given(angle, 'angle'),
    ]);
    return table(['Ply', 'Material', heading('Thickness', 'length'), heading('Angle', 'angle')], rows, {
      caption: `${name}: ${layupCode(plies.map(({ angle = 0 }) => angle))}, ${order}`,
      align: 'llr',
    });
  });
}
