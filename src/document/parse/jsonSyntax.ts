import { InputError, type Place } from '../../engine/problems';

const SPACE = /[ \t\r\n]*/y;
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
  /[{}[\]:,]|"(?:[^"\\\x00-\x1f]+(?=["\\])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

type Wanted = 'a value' | 'a quoted name' | 'a colon' | 'a comma or a closing bracket' | 'nothing more';

/** Finds where JSON text goes wrong. JSON.parse words its errors differently on each engine, often with no place. */
export function jsonSyntaxError(text: string): InputError {
  const closers: string[] = [];
  let wanted: Wanted = 'a value';
  let justOpened = false;
  let at = 0;
  for (;;) {
    SPACE.lastIndex = at;
    at += SPACE.exec(text)?.[0].length ?? 0;
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) break;
    const closer = closers.at(-1);
    const afterValue = (): Wanted => (closers.length > 0 ? 'a comma or a closing bracket' : 'nothing more');
    if (token === closer && (justOpened || wanted === 'a comma or a closing bracket')) {
      closers.pop();
      wanted = afterValue();
    } else if (wanted === 'a value' && '{['.includes(token)) {
      closers.push(token === '{' ? '}' : ']');
      wanted = token === '{' ? 'a quoted name' : 'a value';
    } else if (wanted === 'a value' && !'}]:,'.includes(token)) wanted = afterValue();
    else if (wanted === 'a quoted name' && token.startsWith('"')) wanted = 'a colon';
    else if (wanted === 'a colon' && token === ':') wanted = 'a value';
    else if (wanted === 'a comma or a closing bracket' && token === ',')
      wanted = closer === '}' ? 'a quoted name' : 'a value';
    else break;
    justOpened = '{['.includes(token);
    at += token.length;
  }
  const found = at < text.length ? `it has ${JSON.stringify(text.slice(at, at + 12).split('\n')[0])}` : 'it ends';
  return new InputError(
    'bad-json',
    `This is not valid JSON: ${found} where ${wanted} should follow.`,
    placeIn(text, at),
  );
}

/** JSON.parse keeps the last of an object's equal names, and loses the others. The text has to be valid JSON. */
export function checkNamesDiffer(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!colon) continue;
    const [names, name] = [open[open.length - 1], JSON.parse(quoted)];
    if (names.has(name))
      throw new InputError(
        'bad-document',
        `${quoted} is given twice. Join the two, or remove one.`,
        placeIn(text, index),
      );
    names.add(name);
  }
}

function placeIn(text: string, at: number): Place {
  const lines = text.slice(0, at).split('\n');
  return { path: `line ${lines.length}, column ${lines[lines.length - 1].length + 1}` };
}
