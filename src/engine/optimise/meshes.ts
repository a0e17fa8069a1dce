import type { Geometry } from '../geometry/arrange';
import type { Mesh } from '../mesh/mesh';
import { unlessRefused } from '../problems';
import { Morph } from '../section/morph';
import type { MeshStore } from '../section/solveSection';

/** Below this share of a cell's first quality, a new mesh is due. */
export const SOUND_ENOUGH = 0.5;

/** The meshes of one version of a section. Each is that of an earlier version, morphed, for as long as that is sound. */
export class Meshes implements MeshStore {
  readonly morphs = new Map<string, Morph>();
  /** Whether all are the earlier version's, so that the two differ by no noise of meshing. */
  areMorphed = true;

  constructor(
    private readonly earlier = new Map<string, Morph>(),
    private readonly soundEnough = SOUND_ENOUGH,
  ) {}

  /** For a version that is so near that no new mesh may come between them. */
  beside(): Meshes {
    return new Meshes(this.morphs, 0);
  }

  /** A document that holds it is the same document. */
  toJSON(): undefined {
    return undefined;
  }

  fit(key: string, geometry: Geometry): { geometry: Geometry; mesh: Mesh } | undefined {
    const morph = this.earlier.get(key);
    const morphed = morph && unlessRefused(() => morph.onto(geometry));
    if (!morphed || morphed.soundness < this.soundEnough) return undefined;
    this.morphs.set(key, morph);
    return morphed;
  }

  keep(key: string, geometry: Geometry, mesh: Mesh): void {
    // No morph can follow the slivers that stand for bonds.
    if (!geometry.bonded) this.morphs.set(key, Morph.linear(geometry, mesh));
    this.areMorphed = false;
  }
}
