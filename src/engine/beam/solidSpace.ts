import { addScaled, dot } from '../arrays';
import { determinateUnknowns } from '../fem/determinate';
import { cliquesOf } from '../fem/form';
import { middleRanks } from '../fem/nodeOrder';
import { numberUnknowns } from '../fem/system';
import { minimumDegree } from '../linalg/minimumDegree';
import { RIGID, type BeamSection } from './beamSection';
import { AXIS_DEGREE, type Space } from './space';

/**
 * Every nodal displacement: the 3D solid. The rigid motions stand in for six of them, so that supports and
 * reactions work as they do for any other basis. A section that is carried along a member has the drawn one's unknowns.
 */
export function solidSpace(section: BeamSection): Space {
  const { cliques: nodal, rigid } = section;
  const { mesh } = section.carried?.drawn ?? section;
  const { size, width, unknowns: all } = cliquesOf(section.quadrature, 3, RIGID);
  const { numberOf } = numberUnknowns(size, { held: determinateUnknowns(mesh).map((u) => RIGID + u) });
  const kept = Int32Array.from({ length: nodal.size }, (_, u) => u).filter((u) => numberOf[RIGID + u] >= 0);
  const unknowns = all.map((u) => numberOf[u]);

  return {
    cliques: { size: nodal.size, width, unknowns },
    axial: Uint8Array.from(
      [...rigid.map(({ axial }) => axial), ...[...kept].map((u) => u >= 2 * mesh.nodeCount)],
      Number,
    ),
    reduce(values) {
      const reduced = new Float64Array(width * width * mesh.count);
      for (let e = 0, w = nodal.width; e < mesh.count; e++) {
        const own = reduced.subarray(width * width * e, width * width * (e + 1));
        const motions = rigid.map(({ shape }) =>
          Array.from(nodal.unknowns.subarray(w * e, w * (e + 1)), (u) => shape[u]),
        );
        for (let i = 0; i < w; i++) {
          const row = values.subarray(w * (w * e + i), w * (w * e + i + 1));
          const at = width * (RIGID + i);
          own.set(row, at + RIGID);
          motions.forEach((motion, r) => (own[at + r] = motion.reduce((total, value, j) => total + row[j] * value, 0)));
          motions.forEach((motion, r) =>
            addScaled(own.subarray(width * r, width * (r + 1)), motion[i], own.subarray(at, at + width)),
          );
        }
      }
      return reduced;
    },
    project: (loads) =>
      Float64Array.from([...rigid.map(({ shape }) => dot(shape, loads)), ...[...kept].map((u) => loads[u])]),
    expand: (amplitudes) =>
      amplitudes.map((a) => {
        const vector = new Float64Array(nodal.size);
        kept.forEach((u, i) => (vector[u] = a[RIGID + i]));
        rigid.forEach(({ shape }, r) => addScaled(vector, a[r], shape));
        return vector;
      }),
    ranks: (elements) => solidRanks(section, kept, elements),
  };
}

/** Orders the corners of the prisms. Stations inside an element go with its earlier end, and rigid motions last. */
function solidRanks({ mesh }: BeamSection, kept: Int32Array, elements: number): Int32Array {
  const { corners, count, start, vertexCount, nodeCount } = mesh;
  const prisms = new Int32Array(2 * corners * count * elements).map((_, k) => {
    const prism = Math.floor(k / (2 * corners));
    const layer = Math.floor(prism / count) + Math.floor((k % (2 * corners)) / corners);
    return layer * vertexCount + start[corners * (prism % count) + (k % corners)];
  });
  const vertices = vertexCount * (elements + 1);
  const vertexRanks = minimumDegree({ size: vertices, width: 2 * corners, unknowns: prisms });
  const layers = Array.from({ length: elements + 1 }, (_, layer) =>
    middleRanks(mesh, vertexRanks.subarray(layer * vertexCount, (layer + 1) * vertexCount)),
  );
  const size = RIGID + kept.length;
  return new Int32Array((AXIS_DEGREE * elements + 1) * size).map((_, u) => {
    const station = Math.floor(u / size);
    if (u % size < RIGID) return vertices;
    const node = kept[(u % size) - RIGID] % nodeCount;
    return Math.min(layers[Math.floor(station / AXIS_DEGREE)][node], layers[Math.ceil(station / AXIS_DEGREE)][node]);
  });
}
