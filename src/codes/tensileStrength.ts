// Concrete's tensile strength, where its material gives none. Presets and cracked cases take it without loading a code.

export const MPA_PER_PSI = 0.006894757293168;

/** EN 1992-1-1, table 3.1, in MPa. */
export function meanTensileStrength(fck: number): number {
  return fck <= 50 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + (fck + 8) / 10);
}

/** ACI 318, 19.2.3.1, in psi. */
export function ruptureModulus(strength: number): number {
  return 7.5 * Math.sqrt(strength);
}

/** `MPa` is the size of one in the material's units. */
export function tensileStrengthOf(
  { tensileStrength, yield: strength = 0 }: { tensileStrength?: number; yield?: number },
  MPa: number,
  isAmerican: boolean,
): number {
  const unit = isAmerican ? MPA_PER_PSI * MPa : MPa;
  return tensileStrength ?? unit * (isAmerican ? ruptureModulus : meanTensileStrength)(strength / unit);
}
