import { greatestOf, isConcreteCode } from '../../codes/design';
import { CODES, Judge, withinCode } from '../../codes/verdict';
import { arrange } from '../../engine/geometry/arrange';
import { InputError } from '../../engine/problems';
import { areaProperties } from '../../engine/section/area/areaProperties';
import { outlineResults } from '../../engine/section/results/sectionResults';
import { solveSection, type SolveOptions } from '../../engine/section/solveSection';
import { CATALOGUE, catalogueShape, type FamilyName } from '../catalogue/catalogue';
import { carry } from '../edit/carry/carry';
import { placeShape } from '../edit/placeShape';
import { toModel } from '../model/toModel';
import type { SectionDocument } from '../schema';
import type { Analysis, Request } from './analysis';
import { actionsOf, memberOf } from './check';
import { codeOf } from './verdict';

export interface Lightest extends Request {
  family: FamilyName;
  /** Null while none has passed. */
  found: { size: string; utilisation: number; area: number } | null;
  final: boolean;
  progress: number;
}

/** The first mesh overrates J, and so the resistance; a size that fails on it by this much needs no finer one. */
const SURELY_FAILS = 1.01;

/** The document with a size of the catalogue in place of its section, or of its one shape. */
export function withSize(doc: SectionDocument, size: string): SectionDocument {
  const entry = CATALOGUE.find(({ name }) => name === size);
  const isLone = doc.regions?.length === 1 && !doc.walls?.length;
  return entry ? placeShape(doc, catalogueShape(entry, doc.units), isLone ? 0 : 'replace').document : doc;
}

/** The lightest size of a family that passes every load case, by trying them from the lightest up. */
export const lightest: Analysis<Request & { family: FamilyName }, Lightest, Lightest> = {
  *passes({ doc, family }) {
    if (!doc.loads?.length) throw new InputError('no-loads', 'Give it a load case to pass.', { path: 'loads' });
    if (codeOf(doc) === 'aisi-s100' || isConcreteCode(codeOf(doc)) || doc.design?.criticalLoads === 'beam')
      throw new InputError('needs-formulas', 'The search takes EN 1993 or AISC 360, with typed lengths.', {
        path: 'design',
      });
    const sizes = CATALOGUE.filter((own) => own.family === family)
      .map(({ name }) => {
        const sized = withSize(doc, name);
        const geometry = arrange(toModel(sized));
        return { name, sized, geometry, ...outlineResults({ geometry, area: areaProperties(geometry) }) };
      })
      .sort((a, b) => a.area - b.area);
    for (const [i, { name, sized, geometry, area, Ixx, Iyy, plasticModulus }] of sizes.entries()) {
      // No code allows more than the plastic resistance or the Euler load, and those need no mesh.
      const { E, yield: fy = Infinity } = geometry.materials[geometry.reference];
      const { x, y } = doc.design?.lengths ?? {};
      const euler = (inertia: number, length = 0): number => (Math.PI / length) ** 2 * E * inertia;
      const isHopeless = doc.loads.some((load) => {
        const { N = 0, Mx = 0, My = 0, Vx = 0, Vy = 0, at } = doc.design?.restrained ? { ...load, My: 0, Vx: 0 } : load;
        const isBent = [Mx, My].some((M, k) => Math.abs(M) > fy * (plasticModulus?.[k] ?? Infinity));
        return (
          Math.max(Math.abs(N), Math.abs(Vx) / 0.6, Math.abs(Vy) / 0.6) > fy * area ||
          -N > Math.min(euler(Ixx, x), euler(Iyy, y)) ||
          (isBent && !at)
        );
      });
      if (isHopeless) continue;
      const placed = carry(doc, sized).document;
      const utilisation = usageOf(placed, { withErrors: false }) > SURELY_FAILS ? Infinity : usageOf(placed, doc.mesh);
      if (utilisation <= 1)
        return yield { doc, family, found: { size: name, utilisation, area }, final: true, progress: 1 };
      yield { doc, family, found: null, final: false, progress: i / sizes.length };
    }
    yield { doc, family, found: null, final: true, progress: 1 };
  },
  answer: (state) => state,
};

function usageOf(doc: SectionDocument, options?: SolveOptions): number {
  const solution = solveSection(toModel(doc), options);
  const found = withinCode(() => {
    const member = memberOf(doc, solution, () => () => ({ local: null, distortional: null }));
    const judge = new Judge(member, CODES[codeOf(doc)].routeFor(member));
    return judge.route.isGeneral
      ? Infinity
      : actionsOf(doc, solution).reduce((most, own) => Math.max(most, greatestOf(judge.checksOf(own))), 0);
  });
  return 'value' in found ? found.value : Infinity;
}
