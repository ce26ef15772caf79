// A static server for specs. It sends no header but the content type, unless asked to.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

export interface Content {
  /** Folders by the URL path that they appear under, such as `{ '/lib/': 'dist/standalone' }`. */
  folders?: Record<string, string>;
  /** Texts by URL path, such as `{ '/index.html': '<p>Hello' }`. They go before the folders, and may be added later. */
  files?: Record<string, string>;
  /** Headers for every response. */
  headers?: Record<string, string>;
}

export interface StaticServer {
  /** Such as `http://127.0.0.1:5000`. */
  origin: string;
  close(): Promise<void>;
}

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

async function read(content: Content, path: string): Promise<string | Buffer | undefined> {
  if (content.files?.[path] !== undefined) return content.files[path];
  for (const [prefix, folder] of Object.entries(content.folders ?? {})) {
    if (!path.startsWith(prefix)) continue;
    const body = await readFile(join(folder, path.slice(prefix.length))).catch(() => undefined);
    if (body) return body;
  }
}

/** Takes the first free port from E2E_PORT upwards, or without that setting any free port. */
async function listen(server: Server): Promise<number> {
  for (let port = Number(process.env.E2E_PORT ?? 0); ; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
}

export async function startServer(content: Content): Promise<StaticServer> {
  const server = createServer(async (request, response) => {
    const path = posix.normalize(new URL(request.url ?? '/', 'http://host').pathname).replace(/\/$/, '/index.html');
    const body = await read(content, path);
    const type = (body !== undefined && contentTypes[extname(path)]) || 'text/plain';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...content.headers });
    response.end(body ?? 'Not found');
  });
  return {
    origin: `http://127.0.0.1:${await listen(server)}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
