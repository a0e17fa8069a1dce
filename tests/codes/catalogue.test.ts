import { expect, test } from 'vitest';
import { greatestOf } from '../../src/codes/design';
import { CODES, Judge, withinCode } from '../../src/codes/verdict';
import { memberOf } from '../../src/document/analyses/check';
import { CATALOGUE } from '../../src/document/catalogue/catalogue';
import { FAMILIES } from '../../src/document/catalogue/families';
import { toModel } from '../../src/document/model/toModel';
import { solveSection } from '../../src/engine/section/solveSection';
import { member } from '../support/design';
import { seeded } from '../support/random';

const SIZES = Number(process.env.VENANT_SIZES ?? 1);
const STEPS = 12;
/** A change by this share that no halving of the step makes smaller is a jump. */
const JUMP = 0.02;

/** What the codes themselves leap at: a class, a limit of slenderness, or a check or formula that begins to apply. */
const regimeOf = (judge, actions) => {
  const { class: own, plates, checks } = judge.caseOf('', actions);
  const formulas = checks.flatMap(({ working }) =>
    working.map(({ symbol, source, formula }) => symbol + source + formula),
  );
  return JSON.stringify([own, plates.map((plate) => plate.class), [...new Set(formulas)].sort()]);
};

test.each(Object.keys(FAMILIES))('%s: no error, and no jump but the code’s own', (family) => {
  const { next: random } = seeded(Object.keys(FAMILIES).indexOf(family) + 1);
  const sizes = CATALOGUE.filter((own) => own.family === family);
  for (let i = 0; i < SIZES; i++)
    for (const [code, fy] of [
      ['en1993', 235 + 225 * random()],
      ['aisc360', 36 + 29 * random()],
    ] as const) {
      const { name } = sizes[Math.floor(random() * sizes.length)];
      const doc = member(code, name, fy);
      const base = memberOf(
        doc,
        solveSection(toModel(doc), { withErrors: false }),
        () => () => expect.unreachable(name),
      );
      const { A, I, Wpl, J } = base.section;
      const gyration = Math.sqrt(Math.min(...I) / A);
      const [N, Mx, My, Vy, T] = [A, ...Wpl, A / 4, J / gyration / 20].map((own) => own * fy * (random() - 0.5));
      const at = (share, length) => {
        const own = { ...base, lengths: { flexural: [length, length], torsion: length, lateral: length } };
        const judge = new Judge(own, CODES[code].routeFor(own));
        const actions = {
          N: N * (1 - 2 * share),
          Mx: Mx * share,
          My: My * share ** 2,
          Vy: 4 * Vy * share,
          T: T * share,
        };
        const found = withinCode(() => greatestOf(judge.checksOf(actions)));
        if ('reason' in found) expect(found.reason, name).toMatch(/class 4: a shell|D\/t/);
        return { usage: 'value' in found ? found.value : NaN, regime: () => regimeOf(judge, actions) };
      };
      // Along a path of actions, and then of lengths, each step's change is halved down to a point.
      for (const path of [(x) => at(x, 60 * gyration), (x) => at(0.9, 250 * x * gyration)])
        for (let step = 1; step < STEPS; step++) {
          let [low, high] = [step / STEPS, (step + 1) / STEPS];
          const known = {};
          const usage = (x) => (known[x] ??= path(x).usage);
          const leap = (a, b) => Math.abs(Math.log(usage(b) / usage(a)));
          for (let halving = 0; halving < 14 && leap(low, high) > JUMP; halving++) {
            const middle = (low + high) / 2;
            [low, high] = leap(low, middle) > leap(middle, high) ? [low, middle] : [middle, high];
          }
          const isJump = leap(low, high) > JUMP && path(low).regime() === path(high).regime();
          expect(isJump, `${name} to ${code}, at ${low}`).toBe(false);
        }
    }
});
