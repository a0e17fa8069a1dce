// A browser keeps saved sections by host and port, so another value for either would hide everyone's work.
export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 8368;

export function addressAt(port: number): string {
  return `http://${HOST}:${port}/`;
}
