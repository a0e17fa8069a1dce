// A user's program. It is type-checked, run in Node and bundled, each time against the installed package.
import { analyseSection, InputError, readDrawing, type SectionAnalysis, type SectionDocument } from 'venant';

// The types have to do without those of the DOM and of Node.
declare const console: { log(line: string): void };

const round: SectionDocument = {
  version: 1,
  units: { length: 'mm', force: 'N' },
  materials: { steel: { E: 210000, nu: 0.3 } },
  regions: [
    {
      material: 'steel',
      outline: [
        [10, 0, 1],
        [-10, 0, 1],
      ],
    },
  ],
};
const { section }: SectionAnalysis = analyseSection(round, { accuracy: 'fine' });
// @ts-expect-error A value that may not exist has to be checked first.
const warping: number = section.Iw;

let refusal = '';
try {
  // @ts-expect-error There is no such element.
  analyseSection(round, { element: 't7' });
} catch (error) {
  if (error instanceof InputError) refusal = `${error.code} at ${error.place.path}`;
}

const wedge = readDrawing('0,0\n3,0\n0,4', 'wedge.csv').document;
console.log(JSON.stringify({ J: section.J, warping, refusal, area: analyseSection(wedge).section.area }));
