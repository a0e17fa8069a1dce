import { create } from 'zustand';
import { useCompact } from '../state/compact';

/** The first that matches is used; style sheets find it in the shell's `data-layout`. */
const LAYOUTS = {
  /** A phone on its side: one view beside one panel. */
  sideways: matchMedia('(560px <= width < 1180px) and (height < 500px)'),
  /** One view over one panel. */
  phone: matchMedia('(width < 700px)'),
  /** An upright tablet: both views over both panels. */
  upright: matchMedia('(width < 1180px) and (orientation: portrait)'),
  /** The views share one column, between the panels. */
  stacked: matchMedia('(width < 1180px)'),
  wide: matchMedia('all'),
};

export type Layout = keyof typeof LAYOUTS;

/** The compact shell fits its own panes to the window. */
function fitting(): Layout {
  if (useCompact.getState()) return 'wide';
  return (Object.keys(LAYOUTS) as Layout[]).find((name) => LAYOUTS[name].matches) ?? 'wide';
}

export const useLayout = create<Layout>(fitting);

useCompact.subscribe(() => useLayout.setState(fitting(), true));
for (const query of Object.values(LAYOUTS)) query.addEventListener('change', () => useLayout.setState(fitting(), true));

/** Whether there is room for only one view and one panel. */
export function useIsSmall(): boolean {
  return useLayout((layout) => layout === 'phone' || layout === 'sideways');
}
