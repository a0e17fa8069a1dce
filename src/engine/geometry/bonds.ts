import { bondFault } from '../laws/bond';
import { shearModulus, type BondModel, type Material } from '../model';
import { InputError, type Warning } from '../problems';
import { lengthOf, signedArea } from './curve';
import type { Frame } from './frame';
import type { BorderEdge } from './fuseEdges';

/** Of the mean thickness of the section's layers: a bond's own, and that of the stiffest material which is as stiff as its contact. */
const [THICKNESS, CONTACT] = [3e-4, 0.02];

/**
 * After Wagner and Gruttmann, a bond is a thin layer of its own material, whose G is its stiffness times its thickness.
 * Adds one to `materials` for each bond, and gives each edge's, or −1.
 */
export function layBonds(
  bonds: readonly BondModel[],
  { frame, edges, materials }: { frame: Frame; edges: BorderEdge[]; materials: Material[] },
  warnings: Warning[],
): number[] {
  const first = materials.length;
  const bonded = edges.map(({ left, right, cut }) => {
    const [a, b] = [left, right].map((side) => materials[side]?.piece);
    if (cut || !a || !b || a.id === b.id) return -1;
    const found = bonds.findLastIndex(({ between: [one, other] }) =>
      [
        [a, b],
        [b, a],
      ].some(([own, its]) => own.names.includes(one) && its.names.includes(other)),
    );
    return found < 0 ? -1 : first + found;
  });
  const sweptBy = (edge: BorderEdge): number => (edge.ax * edge.by - edge.bx * edge.ay) / 2 + signedArea([edge]);
  const area = edges.reduce(
    (total, edge) => total + sweptBy(edge) * (Number(edge.left >= 0) - Number(edge.right >= 0)),
    0,
  );
  const sides = edges.reduce(
    (total, edge) => total + lengthOf(edge) * (Number(edge.left >= 0) + Number(edge.right >= 0)),
    0,
  );
  const layer = (2 * area) / sides;
  bonds.forEach((bond, index) => {
    const [name, fault] = [bond.between.join(' to '), bondFault(bond)];
    if (fault)
      throw new InputError('bad-bond', `In the bond of ${name}: ${fault[1]}`, { path: `bonds[${index}].${fault[0]}` });
    const beside = edges.flatMap(({ left, right }, e) =>
      bonded[e] === first + index ? [materials[left], materials[right]] : [],
    );
    if (beside.length === 0)
      warnings.push({
        code: 'bond-misses',
        message: `The bond of ${name} does nothing: they share no edge, or a later bond has it.`,
      });
    const stiffest = beside.reduce((most, own) => Math.max(most, shearModulus(own)), 0) || 1;
    const thickness = THICKNESS * layer;
    const G = Math.min(bond.stiffness * thickness * frame.scale, stiffest);
    const contact = Math.max(bond.stiffness, stiffest / (CONTACT * layer * frame.scale));
    materials.push({ name: `bond of ${name}`, E: G, G, nu: 0, bond: { ...bond, index, thickness, contact } });
  });
  return bonded;
}
