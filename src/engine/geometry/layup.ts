import { freeModuli, isStable, materialCompliance } from '../laws/orthotropy';
import { reinforcedCompliance } from '../laws/reinforcement';
import type { Material, SectionModel, WallModel } from '../model';
import { brief, InputError } from '../problems';
import { curveBetween, curvesOf, reversed, type Curve } from './curve';
import { turnBetween } from './fillet';
import { pathToLocal, type Frame } from './frame';
import { leaving, type Midlines, type Segment } from './midlines';

/** A stripe of a wall, between two offsets from its midline: −1 is the right face and 1 the left. */
export interface Stripe {
  from: number;
  to: number;
  material: number;
}

/** Kinks above this many radians part a wall's fibres into runs, so that no element lies across one. */
const KINK = 0.02;

/** Gives each material with a direction an entry of its own for every direction in which it is laid. */
export class Layup {
  readonly materials: Material[];
  private readonly runOf = new Map<Segment, Segment[]>();
  private readonly stripes = new Map<Segment[], Stripe[]>();

  constructor(
    private readonly model: SectionModel,
    { segments, joints }: Midlines,
    private readonly frame: Frame,
  ) {
    this.materials = model.materials.map((material) =>
      material.orthotropic ? { ...material, G: material.orthotropic.G12 } : material,
    );
    const byWall = model.walls.map((): Segment[] => []);
    for (const segment of segments) byWall[segment.wall].push(segment);
    const isKinked = joints.filter(
      (ends) => ends.length > 2 || Math.abs(turnBetween(reversed(leaving(ends[0])), leaving(ends[1]))) > KINK,
    );
    const starts = new Set(
      isKinked.flatMap((ends) => ends.filter(({ atStart }) => atStart).map(({ segment }) => segment)),
    );
    for (const chain of byWall) {
      let run: Segment[] = [];
      for (const segment of chain) {
        if (starts.has(segment)) run = [];
        run.push(segment);
        this.runOf.set(segment, run);
      }
    }
  }

  ofRegion(index: number): number {
    const { material, fibreAngle = 0, plyAngle = 0, guide } = this.model.regions[index];
    if (guide) return this.laid(material, fibreAngle, curvesOf(pathToLocal(this.frame, guide), false));
    return this.laid(material, fibreAngle, [curveBetween([0, 0], [Math.cos(plyAngle), Math.sin(plyAngle)])]);
  }

  ofSegment(segment: Segment): Stripe[] {
    const run = this.runOf.get(segment) ?? [segment];
    const stripes =
      this.stripes.get(run) ??
      this.lay(
        this.model.walls[segment.wall],
        run.map(({ curve }) => curve),
      );
    this.stripes.set(run, stripes);
    return stripes;
  }

  private lay({ material, fibreAngle = 0, thickness, plies, source }: WallModel, guide: Curve[]): Stripe[] {
    if (!plies) return [{ from: -1, to: 1, material: this.laid(material, fibreAngle, guide) }];
    const total = plies.reduce((sum, ply) => sum + ply.thickness, 0);
    if (Math.abs(total - thickness) > 1e-6 * thickness) {
      throw new InputError(
        'plies-do-not-fit',
        `The plies add up to ${brief(total)}, but the wall is ${brief(thickness)} thick. Make the two agree.`,
        { path: `${source}.plies` },
      );
    }
    const stripes: Stripe[] = [];
    let laid = 0;
    plies.forEach((ply, i) => {
      laid += ply.thickness;
      const to = i === plies.length - 1 ? 1 : (2 * laid) / total - 1;
      const last = stripes.at(-1);
      if (last && ply.material === plies[i - 1].material && ply.angle === plies[i - 1].angle) last.to = to;
      else stripes.push({ from: last?.to ?? -1, to, material: this.laid(ply.material, ply.angle, guide) });
    });
    return stripes;
  }

  private laid(index: number, angle: number, guide: Curve[]): number {
    const material = this.model.materials[index];
    const { E, nu, orthotropic, reinforcement = [] } = material;
    const ply = { given: material, angle, guide };
    if (!orthotropic && reinforcement.length === 0)
      return material.active ? this.materials.push({ ...material, ply }) - 1 : index;
    const own = orthotropic && materialCompliance(E, nu, orthotropic);
    if (own && !isStable(own)) {
      throw new InputError(
        'unstable-material',
        `The Poisson's ratios of "${material.name}" are too large for its moduli: no material can have them.`,
        { path: `materials.${material.name}` },
      );
    }
    const compliance = own && reinforcement.length === 0 ? own : reinforcedCompliance(material, own);
    // A matrix's strength says nothing of the stress that it shares with its fibres.
    const strengths = reinforcement.length > 0 && { yield: undefined, orthotropic: undefined };
    const fibres = { compliance, angle, guide };
    return this.materials.push({ ...material, ...freeModuli(compliance, angle), ...strengths, nu: 0, fibres, ply }) - 1;
  }
}
