import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stationLoad } from '../../src/document/edit/beam/stationLoad';
import { InputError } from '../../src/engine/problems';
import { formatFor } from '../../src/formats/display/format';
import { hasLoadHeadings, readLoadTable } from '../../src/formats/loadTable';

const formatIn = (labelStyle) => formatFor({ length: 'mm', force: 'N' }, { unitStyle: 'usual', labelStyle });
const read = (text, style = 'xy', decimal?) => readLoadTable(text, formatIn(style), decimal);

describe('a pasted table of load cases', () => {
  it('is read in the usual order and the units shown where it has no headings', () => {
    expect(read('LC 1\t-120\t\t45\t2.5\r\n=1+1\t0\t1\t-\t0\r\n').loads).toEqual([
      { name: 'LC 1', N: -120e3, Vy: 45e3, Mx: 2.5e6 },
      { name: '=1+1', Vx: 1e3 },
    ]);
    expect(read('1 2 3').loads).toEqual([{ N: 1e3, Vx: 2e3, Vy: 3e3 }]);
  });

  it('follows headings in any order, with their units, and says which it left out', () => {
    const { loads, ignored } = read('Member 7\nT [Nm];Case;x;M_x,Ed (kip·in);Tw\n1,5;101;0,25;2;3');
    expect(loads).toEqual([{ name: '101', T: 1500, Mx: expect.closeTo(2 * 4448.2216152605 * 25.4, 6), Tw: 3e6 }]);
    expect(ignored).toEqual(['x']);
    expect(read('Name\tN\tMy\n\tMN\tNmm\nA\t2\t3').loads).toEqual([{ name: 'A', N: 2e6, My: 3 }]);
  });

  it("takes the Eurocodes' axes from the headings where they tell, and else from the labels in use", () => {
    expect(read('N\tVy\tVz\tMx\tMy\tMz\n1\t2\t3\t4\t5\t6').loads).toEqual([
      { N: 1e3, Vx: 2e3, Vy: 3e3, T: 4e6, Mx: 5e6, My: 6e6 },
    ]);
    expect(read('Vy\tMy\n1\t2', 'eurocode').loads).toEqual([{ Vx: 1e3, Mx: 2e6 }]);
    expect(read('Vy\tMy\n1\t2').loads).toEqual([{ Vy: 1e3, My: 2e6 }]);
    expect(read('Vx\tMy\n1\t2', 'eurocode').loads).toEqual([{ Vx: 1e3, My: 2e6 }]);
  });

  it('asks about a mark that could be either, and names what it cannot read', () => {
    expect(() => read('A\t1,250\t3')).toThrow(/1250 with a decimal point and 1.25 with a decimal comma/);
    expect(read('A\t1,250\t3', 'xy', 'comma').loads[0].N).toBe(1250);
    expect(() => read('N\tMx\n1\t2\n3\t#REF!')).toThrow(expect.objectContaining({ place: { path: 'line 3' } }));
    expect(() => read('N [kNm]\tMx\n1\t2')).toThrow(/not a unit of force/);
    expect(() => read('T\tMt\n1\t2')).toThrow(/same action/);
    expect(() => read('Fx\tFy\n1\t2')).toThrow(/No heading names an action/);
  });

  it('is told from a list of points', () => {
    expect(['Case\tN\tMx\n1\t2\t3', 'x\ty\n1\t2', 'n\tx\ty\n1\t0\t0'].map(hasLoadHeadings)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('gives finite numbers or a refusal for any text', () => {
    const cell = fc.constantFrom(
      'N',
      'Mx [kNm]',
      'constructor',
      '__proto__',
      '1',
      '-2,5',
      '1e29',
      '',
      '3 mm',
      '"',
      '\t',
      '\t',
      ';',
      '\n',
      '\n',
    );
    const property = fc.property(fc.array(cell, { maxLength: 16 }), (cells) => {
      try {
        const values = read(cells.join('')).loads.flatMap((load) => Object.values({ ...load, name: 0 }));
        expect(values.every((value) => Math.abs(value) < 1e30)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

describe("a beam's station as a load case", () => {
  const resultants = { N: 1e-9, Vx: 0, Vy: 1000, Mx: 5e5, My: 0, T: 300, Tsv: 100, Tw: 200, B: 7e4 };
  const section = {
    shearCentre: [-30, 0],
    shearCentreElastic: [-29, 0],
    Iw: 1,
    bounds: [
      [0, 0],
      [100, 200],
    ],
  };

  it("moves the torque from Trefftz's centre to the elastic one", () => {
    expect(stationLoad(resultants, section)).toEqual({ Vy: 1000, Mx: 5e5, T: -900, Tw: 200, B: 7e4 });
  });

  it('gives a section that does not warp all its torque as T', () => {
    expect(stationLoad(resultants, { ...section, Iw: 0, shearCentreElastic: [-30, 0] })).toEqual({
      Vy: 1000,
      Mx: 5e5,
      T: 300,
    });
  });
});
