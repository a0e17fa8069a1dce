// Keeps a whole release of the site in one cache, and serves it from there. Workbox drops the old files as soon as a new
// release takes over, which breaks the tabs that still run the old one; here they stay until those tabs have gone.
import type { Message, Release } from '../release';

declare const self: ServiceWorkerGlobalScope;
/** The build writes this above the code. */
declare const RELEASE: Release;

const { scope } = self.registration;
/** Caches belong to the origin, which other copies of Venant may share. */
const PREFIX = `venant ${scope} `;
const CACHE = PREFIX + RELEASE.id;
const PAGE = 'index.html';
const FILES = new Set(RELEASE.files);
const DOWNLOADS_AT_ONCE = 6;

/** These have a digest in their names, so any release's copy will do. */
function isImmutable(file: string): boolean {
  return file.startsWith('assets/');
}

async function ownCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

async function cached(file: string): Promise<Response | undefined> {
  for (const cacheName of isImmutable(file) ? await ownCaches() : [CACHE]) {
    const response = await caches.match(scope + file, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/** Refuses what a half-updated site gives: nothing, its front page in place of a file, or another release's page. */
async function download(file: string): Promise<Response> {
  const response = await fetch(scope + file, { cache: 'no-cache' });
  const type = response.headers.get('Content-Type') ?? '';
  const body = await response.blob();
  const fits = file === PAGE ? (await body.text()).includes(RELEASE.entry) : !type.startsWith('text/html');
  if (!response.ok || !fits) throw new Error(`The site lacks this release's ${file}.`);
  // Made anew, since a response that was redirected may not answer a navigation.
  const headers = new Headers(response.headers);
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  return new Response(body, { headers });
}

async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map(({ url }) => decodeURI(url.slice(scope.length))));
  const wanted = RELEASE.files.filter((file) => !kept.has(file));
  const takeTurns = async (): Promise<void> => {
    for (let file = wanted.pop(); file; file = wanted.pop())
      await cache.put(scope + file, (await cached(file)) ?? (await download(file)));
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, takeTurns));
}

/** Makes up for files that were cleared, and drops other releases once the only page left runs this one. */
async function tidy(entry: string): Promise<void> {
  const pages = await self.clients.matchAll({ type: 'window' });
  const names = await ownCaches();
  const { installing, waiting } = self.registration;
  if (installing || waiting || entry !== scope + RELEASE.entry) return;
  if (pages.length <= 1) await Promise.all(names.filter((name) => name !== CACHE).map((name) => caches.delete(name)));
  await fill().catch(() => undefined);
}

/** Where storage fails, the site still works online. */
async function answer(request: Request, file: string): Promise<Response> {
  return (await cached(file).catch(() => undefined)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(fill()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const message: Message = event.data;
  if (message.kind === 'take-over') event.waitUntil(self.skipWaiting());
  if (message.kind === 'tidy') event.waitUntil(tidy(message.entry));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/, '') || PAGE;
  // Whatever else lies under the folder, such as another copy, is left alone.
  if (FILES.has(file) || isImmutable(file)) event.respondWith(answer(request, file));
});
