// Serves a site from memory to this machine alone, and reloads the pages that show it when it is replaced.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Contents } from './contents.ts';
import { Problem } from './problem.ts';

/** Saved files belong to an origin, so the port is the same each time if it can be. */
const USUAL_PORT = 8024;
const EVENTS = '.changes';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

/** Another site could point a name of its own at this address, and then read the program's files. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w.-]+\.)?localhost)(:\d+)?$/i;

const reloader = (version: string): string =>
  `<script>new EventSource('${EVENTS}').onmessage = ({ data }) => data === '${version}' || location.reload();</script>`;

function nameIn(url = '/'): string {
  try {
    return decodeURIComponent(url.split('?')[0].slice(1)) || 'index.html';
  } catch {
    return url;
  }
}

export class LiveServer {
  readonly #server = createServer((request, response) => this.#answer(request, response));
  readonly #listeners = new Set<ServerResponse>();
  #site: Contents = new Map();
  #version = '';

  show(site: Contents): void {
    this.#site = site;
    this.#version = crypto.randomUUID();
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`);
  }

  /** Listens on `wanted`, or else on the first free port from the usual one. Gives the page's address. */
  async listen(wanted?: number): Promise<string> {
    for (let port = wanted ?? USUAL_PORT; ; port++) {
      try {
        await once(this.#server.listen(port, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
        if (wanted) throw new Problem(`port ${port} is in use. Name another with --port, or leave that out.`);
      }
    }
  }

  #answer({ url, headers }: IncomingMessage, response: ServerResponse): void {
    const name = nameIn(url);
    const body = this.#site.get(name);
    response.setHeader('Cache-Control', 'no-store');
    if (!LOCAL_HOST.test(headers.host ?? '')) response.writeHead(403).end('Open this page at 127.0.0.1 or localhost.');
    else if (name === EVENTS) this.#addListener(response);
    else if (!body) response.writeHead(404).end('Not found');
    else {
      response.setHeader('Content-Type', TYPES[extname(name)] ?? 'application/octet-stream');
      response.end(name === 'index.html' ? `${Buffer.from(body)}${reloader(this.#version)}` : body);
    }
  }

  #addListener(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(`data: ${this.#version}\n\n`);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
  }
}
