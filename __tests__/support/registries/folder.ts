import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Handler, startServer } from '../server.js';

/** Serves a folder on loopback. `refuse` may give the status with which to turn a request away. */
export function serveFolder(
  dir: string,
  refuse: (request: Parameters<Handler>[0]) => number | false = () => false,
) {
  return startServer((request, response) => {
    const path = join(dir, decodeURIComponent(new URL(request.url!, 'http://localhost').pathname));
    const status = refuse(request) || (existsSync(path) ? 200 : 404);
    if (status !== 200) return response.writeHead(status).end();
    return response
      .writeHead(200, { 'last-modified': statSync(path).mtime.toUTCString() })
      .end(readFileSync(path));
  });
}
