/** One build of the site. Paths are relative to its folder. */
export interface Release {
  /** A digest of all its files. */
  id: string;
  /** The script that index.html starts. Its name changes with any script of the app. */
  entry: string;
  files: string[];
}

/** From a page to a service worker. Pages and workers of different releases meet, so these may only be added to. */
export type Message = { kind: 'take-over' } | { kind: 'tidy'; entry: string };
