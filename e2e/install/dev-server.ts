import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { INSTALL_TIMEOUT, userEnvironment } from './project.ts';

const ADDRESS = /(?<=Local: +)http:\S+(?=\n)/;

/** Runs a command that starts Vite, calls `visit` with the server's URL, and checks that Vite had no complaint. */
export async function withDevServer(cwd: string, [command, ...args]: string[], visit: (url: string) => Promise<void>) {
  const address = ['--host', '127.0.0.1', '--port', process.env.E2E_PORT ?? '5173'];
  const env = { ...userEnvironment, NO_COLOR: '1', BROWSER: 'none' };
  // A process group of its own lets the server be ended together with whatever started it.
  const server = spawn(command, [...args, ...address], { cwd, env, detached: true });
  const closed = once(server, 'close');
  let printed = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));
  try {
    await expect.poll(() => ADDRESS.test(printed) || server.exitCode !== null, { timeout: INSTALL_TIMEOUT }).toBe(true);
    expect(printed).toMatch(ADDRESS);
    await visit(ADDRESS.exec(printed)[0]);
    expect(printed.replace(/^npm warn .*/gm, '')).not.toMatch(/error|warn|failed/i);
  } catch (error) {
    console.error(printed);
    throw error;
  } finally {
    if (server.exitCode === null) process.kill(-server.pid);
    await closed;
  }
}
