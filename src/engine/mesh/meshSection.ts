import { ELEMENTS, type ElementName } from '../elements';
import type { Geometry } from '../geometry/arrange';
import { withBondLayers } from './bondLayers';
import { Insertion } from './insertion';
import type { Mesh } from './mesh';
import { placeNodes } from './placeNodes';
import { quadrangulate } from './quads/quadrangulate';
import { refine } from './refine';
import type { Sizing } from './sizing';
import { triangulate } from './triangulate';

/** A section with bonds gets triangles, of the degree asked for: a bond's layer may have to end in a point. */
export function meshSection(geometry: Geometry, element: ElementName, sizing: Sizing): Mesh {
  const { corners, degree } = ELEMENTS[element];
  if (corners === 4 && !geometry.bonded) return placeNodes(quadrangulate(geometry, sizing), element);
  const triangles = triangulate(geometry, sizing.sweep);
  refine(new Insertion(triangles, sizing));
  return placeNodes(geometry.bonded ? withBondLayers(triangles, geometry) : triangles, degree === 2 ? 't6' : 't3');
}
