import { create } from 'zustand';

/** The material whose values are unfolded in the list. */
export const useOpenMaterial = create<{ name: string | null }>(() => ({ name: null }));

export function openMaterial(name: string | null): void {
  useOpenMaterial.setState({ name });
}
