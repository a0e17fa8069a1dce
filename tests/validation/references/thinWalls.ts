import { analyseSection } from '../../../src/document/analyses/section';
import { steelDocument } from '../../support/documents';
import { near, type Reference } from '../reference';

const handbookOf = (kind, dimensions) =>
  analyseSection(
    steelDocument({
      materials: { steel: { E: 210600, nu: 0.3, yield: 240 } },
      regions: [{ material: 'steel', shape: { kind, dimensions } }],
    }),
  ).thinWall.handbook;

export const THIN_WALLS: Reference[] = [
  {
    title: "HEA 200 by the handbook's formula",
    source: 'Wagner and Gruttmann, table 1',
    compare() {
      const { J, elasticLimitTorque } = handbookOf('i', { h: 190, b: 200, tw: 6.5, tf: 10, r: 18 });
      return [
        near('J, cm⁴', J / 1e4, 21, 0.002),
        near('elastic limit torque, kNcm', elasticLimitTorque / 1e4, 290.98, 0.002),
      ];
    },
  },
  {
    title: "UPE 200 by the handbook's formula",
    source: 'steel tables',
    compare: () => [
      near('J, cm⁴', handbookOf('channel', { h: 200, b: 80, tw: 6, tf: 11, r1: 13 }).J / 1e4, 8.89, 0.002),
    ],
  },
];
