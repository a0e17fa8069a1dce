import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

/** Serves the files that are in a folder now, to this computer alone. */
export async function serve(folder: string, port: number): Promise<Server> {
  const server = createServer(sirv(folder, { etag: true, maxAge: 0 })).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return server;
}
