import type { SectionDocument } from '../schema';

// A path names a number by the keys that lead to it: `regions.0.shape.dimensions.h`, or `regions[0].shape.dimensions.h`.

export function keysOf(path: string): string[] {
  return path.replace(/\[(\d+)\]/g, '.$1').split('.');
}

/** Only what is the owner's own, so that no path reaches a prototype or a list's length. */
export function valueAt(owner: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (own, key) =>
      typeof own === 'object' && own && Object.prototype.propertyIsEnumerable.call(own, key)
        ? Reflect.get(own, key)
        : undefined,
    owner,
  );
}

/** Shares all that it leaves alone. */
export function withValueAt<Owner = SectionDocument>(
  owner: Owner,
  [key, ...rest]: readonly string[],
  value: unknown,
): Owner {
  const own = rest.length > 0 ? withValueAt(valueAt(owner, [key]), rest, value) : value;
  return (Array.isArray(owner) ? Object.assign([...owner], { [key]: own }) : { ...owner, [key]: own }) as Owner;
}
