import { analyseSection } from '../../../src/document/analyses/section';
import { ellipseLoop } from '../../support/paths';
import { solid } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { readCase } from '../caseFiles';
import { near, type Reference } from '../reference';

const ofCase = (name, fields = {}) => analyseSection({ ...readCase(`section/${name}`).document, ...fields }).section;
const withPoisson = (nu) => ({ materials: { steel: { E: 210000, nu } } });

export const SECTIONS: Reference[] = [
  {
    title: 'Thin elliptical tubes, at fine accuracy',
    source: 'closed form',
    compare: () =>
      [
        [0.5, 0.99],
        [0.2, 0.98],
      ].flatMap(([ratio, k]) => {
        const [a, b] = [100, 100 * ratio];
        const tube = solid(ellipseLoop(a, b), [ellipseLoop(k * a, k * b)]);
        const { J, area } = analyseSection(steelDocument({ ...tube, mesh: { accuracy: 'fine' } })).section;
        // Saint-Venant's solution for the ring between two similar ellipses.
        const exact = ((Math.PI * a ** 3 * b ** 3) / (a * a + b * b)) * (1 - k ** 4);
        return [
          near(`J, b/a = ${ratio}`, J, exact, 2e-5),
          near(`area, b/a = ${ratio}`, area, Math.PI * a * b * (1 - k * k), 2e-5, 'areas'),
        ];
      }),
  },
  {
    title: '120° arc',
    source: 'Pilkey, B.7',
    compare() {
      const [x, bulge] = [16 * Math.cos(Math.PI / 6), Math.tan(Math.PI / 6)];
      const walls = [
        {
          material: 'steel',
          thickness: 0.5,
          path: [
            [x, 8, bulge],
            [-x, 8],
          ],
        },
      ];
      const { section } = analyseSection(steelDocument({ walls, ...withPoisson(1 / 3) }));
      return [
        near('J', section.J, 1.38355, 1e-3),
        near('Iw', section.Iw, 1046.49221, 2e-3),
        near('shearCentreElastic[1]', section.shearCentreElastic[1], 17.83662, 3e-4),
        near('area/shearArea[0]', section.area / section.shearArea[0], 1.50823, 2e-3, 'shear areas'),
        near('area/shearArea[1]', section.area / section.shearArea[1], 4.60034, 2e-3, 'shear areas'),
      ];
    },
  },
  {
    title: 'Trapezoid',
    source: 'Pilkey, table 6.7',
    compare: () =>
      [
        [0, 1.313417, -0.072013],
        [0.3, 1.465389, -0.090135],
        [0.5, 1.630496, -0.09819],
      ].flatMap(([nu, coefficient, lever]) => {
        const { area, shearArea, centroid, shearCentreElastic } = ofCase('trapezoid', withPoisson(nu));
        const centre = near(
          `shear centre from centroid, ν = ${nu}`,
          shearCentreElastic[1] - centroid[1],
          lever,
          0,
          'centres',
        );
        return [
          near(`area/shearArea[0], ν = ${nu}`, area / shearArea[0], coefficient, 2e-3, 'shear areas'),
          { ...centre, scale: 3, tolerance: 3 * 2e-4 },
        ];
      }),
  },
  {
    title: "Pilkey's channel",
    source: 'Pilkey, B.2',
    disagreement:
      "The book's mesh has two elements through the wall, and so overrates J at the sharp corners. The case `channel` has the converged value.",
    compare() {
      const { J, Iw } = ofCase('channel');
      return [near('J', J, 11.28862, 3e-3), near('Iw', Iw, 12763.15184, 2e-3)];
    },
  },
  {
    title: 'HEA 200 and HEM 300',
    source: 'Wagner and Gruttmann, table 1 and section 11',
    disagreement:
      "J agrees, but the paper's meshes give lower peak stresses in the fillets. In the cases `hea-200` and `hem-300`, sectionproperties agrees with Venant.",
    compare() {
      const [hea, hem] = ['hea-200', 'hem-300'].map((name) => ofCase(name));
      // In cm⁴ and kN·cm, for a yield stress of 240 MPa.
      const limit = ({ torsionModulus }) => (torsionModulus * 240) / Math.sqrt(3) / 1e4;
      return [
        near('J of HEA 200, cm⁴', hea.J / 1e4, 20.434, 2e-3),
        near('its elastic limit torque, kNcm', limit(hea), 164.29, 0.03),
        near('J of HEM 300, cm⁴', hem.J / 1e4, 1414.9, 2e-3),
        near('its elastic limit torque, kNcm', limit(hem), 3583.1, 0.03),
      ];
    },
  },
];
