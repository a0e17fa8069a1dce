import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { venant } from '../support/cli';
import { misses, type Comparison, type Reference } from './reference';

/**
 * `command` runs on `document`, or on the raw `text`. `expect` maps a path in the result to `[value, tolerance]` or to
 * null, `warning` is a code that has to appear, and `refusal` a pattern for the message. `source` says where the values
 * come from.
 */
export function readCase(name: string) {
  const file = `tests/cases/${name}.json`;
  return { name, file, ...JSON.parse(readFileSync(file, 'utf8')) };
}

export const CASE_KINDS = readdirSync('tests/cases');

export const casesOf = (kind: string) =>
  readdirSync(`tests/cases/${kind}`).map((file) => readCase(`${kind}/${file.replace(/\.json$/, '')}`));

/** Runs a case on the command line. Throws unless it converges, with the warning and the nulls that it expects. */
export function compareCase({ command, document, expect, warning }, ...flags: string[]): Comparison[] {
  const { status, stdout, stderr } = venant(command, document, '--json', ...flags);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  const result = JSON.parse(stdout);
  const codes = result.warnings.map(({ code }) => code);
  assert.ok(!codes.includes('not-converged'), 'It has not converged.');
  assert.ok(!warning || codes.includes(warning), `The warning ${warning} is missing.`);

  const found = (path: string) => path.split('.').reduce((value, step) => value?.[step], result);
  const paths = Object.keys(expect).filter((path) => expect[path] !== null);
  for (const path of Object.keys(expect)) if (expect[path] === null) assert.equal(found(path), null, path);

  const scaleOf = (path: string) => {
    if (/centroid|Centre|wagner/.test(path)) {
      const [[left, bottom], [right, top]] = result.section.bounds;
      return Math.max(right - left, top - bottom);
    }
    if (path.endsWith('Angle')) return 90;
    if (path.endsWith('Ixy')) return result.section.I1;
    const peers = path.includes('probes') ? paths.filter((other) => groupOf(other) === groupOf(path)) : [path];
    return Math.max(...peers.map((peer) => Math.abs(expect[peer][0]))) || zeroScale(path, result);
  };
  const comparisons = paths.map((path) => ({
    quantity: path
      .replace(/^(section|beam|plastic|buckling|vibration|thinWall|optimise|check|collapse)\./, '')
      .replace(/\.(\d+)/g, '[$1]'),
    reference: expect[path][0],
    ours: found(path),
    tolerance: expect[path][1],
    scale: scaleOf(path),
    group: groupOf(path),
  }));
  // A bound's value and tolerance only mark out the side of J that it has to lie on, so its difference says nothing.
  const isBound = ({ quantity }) => quantity.startsWith('JBounds');
  assert.deepEqual(misses(comparisons.filter(isBound)), []);
  return comparisons.filter((comparison) => !isBound(comparison));
}

/** The one constant that can be zero by itself is the Iw of a section that doesn't warp. */
function zeroScale(path: string, { section }): number {
  assert.equal(path, 'section.Iw');
  return section.J * section.area;
}

function groupOf(path: string): string | undefined {
  if (path.includes('probes')) return path.includes('.u.') ? 'displacements' : 'stresses';
  if (path.startsWith('vibration')) return 'frequencies';
  if (path.startsWith('section') && path !== 'section.J') return 'others';
}

/** A case's `source` may name several; the first of these is the one that its values come from. */
const SOURCES = [
  'sectionproperties',
  'CalculiX',
  'Sand-heap volume',
  'Pilkey',
  'Gruttmann and Wagner',
  'Wagner and Gruttmann',
];

export function caseReference(entry): Reference {
  return {
    title: entry.name,
    source: SOURCES.find((name) => entry.source.includes(name)) ?? 'closed form',
    file: entry.file,
    compare: () => compareCase(entry),
  };
}
