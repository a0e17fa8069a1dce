import { refuse, tokensOf } from './expressionTokens';
import { cosSin } from '../paths/degrees';
import { tidy } from '../rounding';
import { powersOf } from './unitNames';
import { METRES, type Quantity } from './units';

const LONGEST_TEXT = 200;

/** With `powers` it is in metres, newtons and degrees. Without, it is a bare number. */
interface Amount {
  value: number;
  powers?: readonly number[];
}

const OF_DEGREES = new Map<string, (degrees: number) => number>([
  ['cos', (degrees) => cosSin(degrees)[0]],
  ['sin', (degrees) => cosSin(degrees)[1]],
  ['tan', (degrees) => cosSin(degrees)[1] / cosSin(degrees)[0]],
]);

function amount(value: number, powers: readonly number[]): Amount {
  return powers.some(Boolean) ? { value, powers } : { value };
}

function multiply(a: Amount, b: Amount, sign: 1 | -1): Amount {
  const powers = [0, 1, 2].map((k) => (a.powers?.[k] ?? 0) + sign * (b.powers?.[k] ?? 0));
  return amount(sign > 0 ? a.value * b.value : a.value / b.value, powers);
}

function raise({ value, powers = [] }: Amount, exponent: number): Amount {
  return amount(
    value ** exponent,
    powers.map((power) => power * exponent),
  );
}

/**
 * What a number field accepts: `2.1e5`, `12,5`, `1 3/8`, `300/2-7.1`, `2 in`, `5'-3"`, `10*sqrt(2)`. Bare numbers and the
 * result are in the field's unit, which is `unitSize` in metres, newtons and degrees. Throws an InputError.
 */
export function evaluate(text: string, quantity: Quantity = 'number', unitSize = 1): number {
  if (text.length > LONGEST_TEXT) refuse(`That is longer than ${LONGEST_TEXT} characters.`);
  const tokens = tokensOf(text, quantity);
  const wanted = powersOf(quantity);
  let at = 0;
  let lastUnit = '';

  const take = (symbol: string): boolean => tokens[at]?.text === symbol && ++at > 0;
  const stumble = (): never =>
    refuse(at < tokens.length ? `Can't make sense of "${tokens[at].text}" here.` : 'A number is missing.');
  const plainValue = ({ value, powers }: Amount, expected: readonly number[] = []): number =>
    !powers || String(powers) === String(expected) ? value : refuse(`The unit ${lastUnit} doesn't suit this field.`);
  const inFieldUnit = (term: Amount): number => plainValue(term, wanted) / (term.powers ? unitSize : 1);

  function bracketed(): Amount {
    if (!take('(')) stumble();
    const inner = sum();
    return take(')') ? inner : at < tokens.length ? stumble() : refuse('A closing bracket is missing.');
  }

  function atom(): Amount {
    const { number, text: name = '' } = tokens[at] ?? {};
    if (number !== undefined) return take(name) ? { value: number } : stumble();
    if (take('pi') || take('π')) return { value: Math.PI };
    if (take('sqrt')) return raise(bracketed(), 0.5);
    const ofDegrees = OF_DEGREES.get(name);
    return ofDegrees && take(name) ? { value: ofDegrees(plainValue(bracketed(), powersOf('angle'))) } : bracketed();
  }

  function signed(): Amount {
    if (take('-')) return multiply({ value: -1 }, signed(), 1);
    if (take('+')) return signed();
    const base = atom();
    return take('^') ? raise(base, plainValue(signed())) : base;
  }

  function product(): Amount {
    const isNegative = tokens[at]?.text === '-';
    let result = signed();
    for (;;) {
      const { unit, text: name = '' } = tokens[at] ?? {};
      if (unit && !result.powers && take(name)) {
        lastUnit = name;
        result = { value: result.value * unit.size, powers: unit.powers };
        // Feet and inches stand side by side.
        if (/^('|ft|feet|foot)$/i.test(name) && tokens[at]?.number !== undefined)
          result = withInches(result, isNegative);
      } else if (take('*') || take('·')) result = multiply(result, factor(result), 1);
      else if (take('/')) result = multiply(result, factor(result), -1);
      else return result;
    }
  }

  /** A unit takes in all the bare factors before it, so 3/8 in is a length; after another unit, only its own number. */
  function factor(before: Amount): Amount {
    const next = signed();
    const { unit, text: name = '' } = tokens[at] ?? {};
    return before.powers && unit && take(name) ? multiply(next, { value: unit.size, powers: unit.powers }, 1) : next;
  }

  function withInches(feet: Amount, isNegative: boolean): Amount {
    let inches = atom();
    if (take('/')) inches = multiply(inches, atom(), -1);
    if (tokens[at]?.unit?.size === METRES.in) at++;
    return { ...feet, value: feet.value + (isNegative ? -1 : 1) * inches.value * METRES.in };
  }

  function sum(): Amount {
    let total = product();
    while (tokens[at]?.text === '+' || tokens[at]?.text === '-') {
      const sign = tokens[at++].text === '+' ? 1 : -1;
      const term = product();
      total =
        String(total.powers) === String(term.powers)
          ? { ...total, value: total.value + sign * term.value }
          : { value: (inFieldUnit(total) + sign * inFieldUnit(term)) * unitSize, powers: wanted };
    }
    return total;
  }

  const result = sum();
  if (at < tokens.length) stumble();
  const value = inFieldUnit(result);
  if (!Number.isFinite(value)) refuse('That has no finite value.');
  if (Math.abs(value) > 1e30) refuse('That is too large.');
  return (tokens.length === 1 ? value : tidy(value)) + 0;
}
