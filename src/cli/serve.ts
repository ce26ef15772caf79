// `webcurses serve`: a program in a browser, built again whenever one of its files changes.
import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import type { Entry } from '../c/compiler/files.ts';
import type { Contents } from './contents.ts';
import { diskFiles, toDiskPath } from './disk.ts';
import { Problem } from './problem.ts';
import { findProgram, type Program } from './program.ts';
import { LiveServer } from './server.ts';
import { CompileProblem, escapeHtml, makeSite, programFiles } from './site.ts';
import { changed, stampAll } from './watch.ts';

interface ServeOptions {
  files?: string;
  port?: string;
  open?: boolean;
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Problem(`--port takes a number up to 65535, not "${text}".`);
}

function openBrowser(url: string): void {
  const command = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  spawn(command, [url], { stdio: 'ignore' }).on('error', () =>
    console.error(`${command} is missing: open it yourself.`),
  );
}

/** The page that stands in for a program until it is mended. */
function faultPage(error: Error): Contents {
  console.error(`webcurses: ${error.message}`);
  const messages = error instanceof CompileProblem ? stripVTControlCharacters(error.messages) : '';
  const html = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><title>Error</title>
<h1>${escapeHtml(error.message)}</h1><pre>${escapeHtml(messages)}</pre><p>This page reloads when you save.</p>`;
  return new Map([['index.html', Buffer.from(html)]]);
}

function listFiles(program: Program, files: string | undefined): string[] {
  try {
    return [...programFiles(program, { files }).values()];
  } catch {
    // The folder is gone for now. Its return will be a change too.
    return [];
  }
}

export async function serve(path: string, { files, port, open }: ServeOptions): Promise<never> {
  const program = findProgram(path);
  const wantedPort = readPort(port);
  const server = new LiveServer();
  /** What the compiler looked for, found or not. */
  const seen = new Map<string, Entry | undefined>();
  const inputs = () => [path, ...[...seen.keys()].map(toDiskPath), ...listFiles(program, files)];

  for (let isFirst = true; ; isFirst = false) {
    const before = stampAll(inputs());
    seen.clear();
    const site = await makeSite(program, { files, disk: diskFiles(seen), flags: ['-g'] }).catch((error) => {
      if (isFirst && !(error instanceof CompileProblem)) throw error;
      return faultPage(error);
    });
    server.show(site);
    if (isFirst) {
      const url = await server.listen(wantedPort);
      console.log(`${path} is at ${url}\nThe page reloads when it changes. Ctrl-C stops.`);
      if (open) openBrowser(url);
    } else console.log('Reloaded.');
    await changed(inputs, stampAll(inputs(), before));
  }
}
