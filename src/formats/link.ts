import { checkDocument } from '../document/parse/parse';
import type { SectionDocument } from '../document/schema';
import { LIMITS } from '../engine/limits';
import { InputError } from '../engine/problems';

const LINK_VERSION = 1;

export interface Linked {
  document: SectionDocument;
  /** Whatever the app keeps of its view. The app checks it. */
  view?: unknown;
}

/** The link's version, a dot, and the JSON in base64url of zlib, whose checksum catches a link that was altered. */
export async function packLink(linked: Linked): Promise<string> {
  const packed = new Blob([JSON.stringify(linked)]).stream().pipeThrough(new CompressionStream('deflate'));
  return linkText(new Uint8Array(await new Response(packed).arrayBuffer()));
}

/** The same for JSON that is deflated already. */
export function linkText(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function unpackLink(text: string): Promise<Linked> {
  // Mail and chat programs take the punctuation after a link for part of it.
  const [, version, base64 = ''] = /^(\d+)\.([\w-]*)/.exec(text) ?? [];
  if (Number(version) > LINK_VERSION) {
    const message = `This link is of version ${version}, from a newer Venant. This one opens links up to version ${LINK_VERSION}.`;
    throw new InputError('newer-version', message);
  }
  let content: Record<string, unknown>;
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    content = { ...JSON.parse(await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)))) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'bad-link',
      'This link is cut short or damaged. Ask for it again, or for the section as a file.',
    );
  }
  return { document: checkDocument(content.document), view: content.view };
}

/** Deflate packs up to a thousand to one, so the input goes in by small pieces and the output is counted. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const PIECE = 4096;
  let fed = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (stream) => (fed < bytes.length ? stream.enqueue(bytes.subarray(fed, (fed += PIECE))) : stream.close()),
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LIMITS.fileBytes) {
      await reader.cancel();
      throw new InputError('too-large', `This link unpacks to more than the limit, ${LIMITS.fileBytes / 2 ** 20} MB.`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
