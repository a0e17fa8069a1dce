import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import { writeServiceWorker } from '../../../build/serviceWorker';
import { BUILT_APP } from './server';

/** A static host of one test's own, on which sites can be replaced, and which can go away. */
export class Host {
  /** The folder that is served under each path, such as `/course/venant`. The first that fits counts. */
  readonly sites = new Map<string, string>();
  private readonly server = createServer((request, response) => {
    const [path, folder] = [...this.sites].find(([prefix]) => request.url!.startsWith(prefix)) ?? [];
    if (path === undefined) return response.writeHead(404).end();
    // Like many hosts, it sends index.html to its folder, and doesn't add a folder's missing slash.
    if (request.url === `${path}/index.html`) return response.writeHead(301, { Location: `${path}/` }).end();
    request.url = request.url!.slice(path.length).replace(/^\/?/, '/');
    sirv(folder, { dev: true })(request, response);
  });
  origin = '';

  async start(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}

/** Writes the built site as a later release would be: every script has another name, and the page is marked. */
export async function writeNextRelease(folder: string): Promise<void> {
  const renamed = (text: string): string => text.replace(/(-[\w-]{8})\.js\b/g, '$1.next.js');
  for (const file of readdirSync(BUILT_APP, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(BUILT_APP, file)).isFile()) continue;
    const content = readFileSync(join(BUILT_APP, file));
    const text = /\.(js|html)$/.test(file) && renamed(String(content)).replace('<html lang', '<html data-next lang');
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, renamed(file)), text || content);
  }
  await writeServiceWorker(folder);
}
