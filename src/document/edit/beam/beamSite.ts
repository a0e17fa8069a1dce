export type { BeamSite } from '../../../engine/beam/site';
