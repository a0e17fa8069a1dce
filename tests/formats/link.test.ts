import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/engine/limits';
import { packLink, unpackLink } from '../../src/formats/link';
import { measure, read } from '../support/drawings';

// The files in frozen/ are what users hold. Never change one; add another for a new version.
const frozen = (name: string): string => readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8').trim();
const LINK = frozen('link-1.txt');
const AREA = 80 * 40 - 100 * Math.PI;

test('a link of version 1 opens', async () => {
  const { document, view } = await unpackLink(LINK);
  expect([document.name, measure(document).area]).toEqual(['Frozen Ø', expect.closeTo(AREA, 9)]);
  expect(view).toMatchObject({ leftOpen: false });
});

test('an export of version 1 opens with its materials', () => {
  expect(read(frozen('export-1.svg'))).toMatchObject({
    area: expect.closeTo(AREA, 9),
    document: { name: 'Frozen Ø', reference: 'steel' },
  });
});

test('a link needs no escaping and gives back what went in, even before a full stop', async () => {
  const linked = await unpackLink(LINK);
  const packed = await packLink(linked);
  expect(packed).toMatch(/^1\.[\w-]+$/);
  expect(await unpackLink(`${packed}).`)).toEqual(linked);
});

test('a link that is cut short or altered anywhere is refused', async () => {
  for (let at = 0; at < LINK.length - 2; at += 7) {
    const altered = LINK.slice(0, at) + (LINK[at] === 'A' ? 'B' : 'A') + LINK.slice(at + 1);
    await expect(unpackLink(LINK.slice(0, at))).rejects.toMatchObject({ code: 'bad-link' });
    await expect(unpackLink(altered)).rejects.toMatchObject({ code: 'bad-link' });
  }
});

test('a newer link, or a newer document in one, is refused by its version', async () => {
  await expect(unpackLink(`7${LINK.slice(1)}`)).rejects.toThrow(/version 7/);
  const newer = deflateSync(JSON.stringify({ document: { version: 99 } })).toString('base64url');
  await expect(unpackLink(`1.${newer}`)).rejects.toThrow(/99/);
});

test('a link that unpacks past the limit is refused', async () => {
  const bomb = deflateSync(Buffer.alloc(LIMITS.fileBytes + 1, ' ')).toString('base64url');
  await expect(unpackLink(`1.${bomb}`)).rejects.toMatchObject({ code: 'too-large' });
});
