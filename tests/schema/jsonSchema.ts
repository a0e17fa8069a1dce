import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import { documentSchema } from '../../src/document/schema';
import { notNegative, number, point, positive, vector } from '../../src/document/schemaParts';
import { isLength } from '../../src/document/shapes/definition';
import { SHAPES } from '../../src/document/shapes/registry';
import type { FieldRows } from './fieldRows';

/** The document's own schema as a JSON Schema, with the manual's words as its descriptions. */
export function jsonSchema(rows: FieldRows) {
  const { $schema, ...root } = converted(documentSchema);
  visitFields(
    root,
    '',
    (field, owner, name, isRequired) => (field.description = rows.meaningOf(owner, name, isRequired)),
  );

  const [outlined, shaped] = root.properties.regions.items.anyOf;
  const { shape } = shaped.properties;
  shape.properties.kind.enum = SHAPES.map(({ kind }) => kind);
  shape.allOf = SHAPES.map(dimensionsRule);

  const station = root.properties.beam.properties.profile.items.properties;
  for (const list of ['regions', 'walls']) station[list].items = { $ref: `#/properties/${list}/items` };

  const parts = Object.entries({ number, positive, notNegative, point, vector }).map(([name, part]) => [
    name,
    bare(part),
  ]);
  return {
    $schema,
    title: 'Venant document',
    description:
      'A cross-section, its materials, loads and beam. Numbers are in its units and the second; angles in degrees.',
    ...withDefinitions(root, { ...Object.fromEntries(parts), vertex: outlined.properties.outline.items }),
  };
}

/** Through JSON, so that a part that the schema uses twice can be described twice. */
const converted = (schema) => JSON.parse(JSON.stringify(z.toJSONSchema(schema)));

function bare(schema) {
  const { $schema, ...rest } = converted(schema);
  return rest;
}

/** `owner` is the path of names that leads to a field. The one object inside a tuple is a vertex's extras. */
function visitFields(node, owner: string, visit): void {
  for (const [name, field] of Object.entries(node.properties ?? {})) {
    visitFields(field, `${owner}.${name}`, visit);
    visit(field, owner, name, node.required?.includes(name) ?? false);
  }
  for (const item of node.prefixItems ?? []) visitFields(item, `${owner}.extras`, visit);
  for (const inner of [node.items, node.additionalProperties, ...(node.anyOf ?? node.oneOf ?? [])])
    if (inner) visitFields(inner, owner, visit);
}

/** The document leaves a shape's dimensions to its definition, so that half-typed ones can be stored. */
function dimensionsRule({ kind, dimensions }) {
  const entries = Object.entries(dimensions);
  const rangeOf = (dimension) =>
    isLength(dimension)
      ? bare(dimension.kind === 'corner' ? notNegative : positive)
      : {
          type: dimension.kind === 'count' ? 'integer' : 'number',
          minimum: dimension.range[0],
          maximum: dimension.range[1],
        };
  const rule = {
    type: 'object',
    properties: Object.fromEntries(entries.map(([key, one]) => [key, { ...rangeOf(one), description: one.label }])),
    required: entries.filter(([, one]) => one.kind !== 'corner').map(([key]) => key),
    additionalProperties: false,
  };
  return { if: { properties: { kind: { const: kind } } }, then: { properties: { dimensions: rule } } };
}

/** Puts a reference wherever one of the definitions is written out. */
function withDefinitions(root, definitions) {
  const inside = (node) => Object.fromEntries(Object.entries(node).map(([key, inner]) => [key, referring(inner)]));
  const referring = (node) => {
    if (Array.isArray(node)) return node.map(referring);
    if (typeof node !== 'object') return node;
    const { description, ...rest } = node;
    const name = Object.keys(definitions).find((one) => isDeepStrictEqual(definitions[one], rest));
    return name ? { $ref: `#/$defs/${name}`, description } : inside(node);
  };
  const $defs = Object.fromEntries(Object.entries(definitions).map(([name, definition]) => [name, inside(definition)]));
  return { ...inside(root), $defs };
}
