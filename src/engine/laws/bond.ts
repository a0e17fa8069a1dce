import type { Law } from './law';

/** Per area of a bond. Without a strength it stays elastic, and without a toughness it slides at its strength. */
export interface Bond {
  /** Shear stress per slip. */
  stiffness: number;
  strength?: number;
  toughness?: number;
  /** The tension at which it starts to open. Without it, it never does. */
  peel?: number;
}

/** A bond's separations, and their tractions. */
export const [SLIP_ACROSS, SLIP_ALONG, OPENING] = [0, 1, 2];

/** With this, opening and slip start to soften at the same energy, so one damage serves and any mix uses the toughness. */
export function openingStiffness({ stiffness, strength, peel }: Bond, contact: number): number {
  return peel !== undefined && strength !== undefined ? stiffness * (peel / strength) ** 2 : contact;
}

export function bondFault({ stiffness, strength, toughness, peel }: Bond): [field: keyof Bond, string] | undefined {
  if (strength === undefined && (toughness ?? peel) !== undefined)
    return ['strength', 'A bond with a toughness or a peel strength needs a strength in shear.'];
  const stored = (strength ?? 0) ** 2 / (2 * stiffness);
  return toughness !== undefined && toughness <= stored
    ? [
        'toughness',
        `The toughness has to be more than the ${stored.toPrecision(3)} that the bond stores at its strength.`,
      ]
    : undefined;
}

export interface BondLaw extends Law {
  /** The work that a point has used up, per area. */
  used(history: Float64Array, at: number): number;
  /** From 0 where it starts to soften to 1 where it has broken; with no toughness, the share of the stiffness that is lost. */
  damage(history: Float64Array, at: number): number;
}

/**
 * Wagner and Gruttmann's quadratic onset and linear softening, as damage of the greatest equivalent slip so far, which
 * is the history. `contact` is the stiffness against closing. Where `isCautious`, the tangent leaves out the falling
 * slope, so that Newton's steps go downhill through a crack that runs.
 */
export function bondLaw(bond: Bond, contact: number, isCautious = false): BondLaw {
  const { stiffness: k, strength = Infinity, toughness = Infinity, peel } = bond;
  const [onset, last] = [strength / k, toughness === Infinity ? Infinity : (2 * toughness) / strength];
  const opens = openingStiffness(bond, contact);
  const slope = last === Infinity ? 0 : strength / (last - onset);
  const secantAt = (slip: number): number => (slip > onset ? Math.max(0, strength - slope * (slip - onset)) / slip : k);
  const weighted = new Float64Array(3);
  const used = (history: Float64Array, at: number): number => {
    const slip = Math.min(history[at], last);
    return slip > onset ? ((slip - onset) * (strength + slope * onset)) / 2 : 0;
  };
  return {
    firstState: [0],
    used,
    damage: (history, at) => (last === Infinity ? 1 - secantAt(history[at]) / k : used(history, at) / toughness),
    update(apart, _, before, after, at, { stress, tangent }) {
      const peels = peel !== undefined && apart[OPENING] > 0;
      let squared = 0;
      for (let i = 0; i < 3; i++) {
        weighted[i] = (i === OPENING ? (peels ? opens / k : 0) : 1) * apart[i];
        squared += weighted[i] * apart[i];
      }
      const slip = Math.sqrt(squared);
      const secant = secantAt((after[at] = Math.max(before[at], slip)));
      const grows = slip > Math.max(onset, before[at] * (1 + 1e-10)) && slip < last;
      const softens = grows ? (secant + (isCautious ? 0 : slope)) / squared : 0;
      for (let i = 0; i < 3; i++) {
        const own = i !== OPENING ? secant : peels ? (secant * opens) / k : contact;
        stress[i] = own * apart[i];
        for (let j = 0; j < 3; j++) tangent[3 * i + j] = (i === j ? own : 0) - softens * weighted[i] * weighted[j];
      }
    },
  };
}
