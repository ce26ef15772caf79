// The page that shows one program, and all that it loads.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import type { Files } from '../c/compiler/files.ts';
import { modulesBeside } from '../node/python-files.ts';
import { runtimeFiles, standaloneFiles } from './assets.ts';
import { runCompiler } from './cc.ts';
import { type Contents, listFolder } from './contents.ts';
import { DIST } from './package.ts';
import { Problem } from './problem.ts';
import { compilerArguments, type Program } from './program.ts';

export interface SiteOptions {
  /** The program's working folder. */
  files?: string;
  /** Where the site goes, which is never one of the program's files. */
  out?: string;
  /** What the compiler reads through, and further flags for it. */
  disk?: Files;
  flags?: string[];
}

/** The compiler's messages have been shown already, and are kept here for the page. */
export class CompileProblem extends Problem {
  readonly messages: string;

  constructor(path: string, messages: string) {
    super(`${path} did not compile.`);
    this.messages = messages;
  }
}

/** The same files always make the same zip. */
const ZIP_TIME = new Date(2000, 0, 1);

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const pageFile = (name: string): Buffer => readFileSync(join(DIST, 'program-page', name));

/** What the program finds in its working folder, and where each lies on the disk. */
export function programFiles({ kind, path }: Program, { files, out }: SiteOptions): Map<string, string> {
  return new Map([...(kind === 'python' ? modulesBeside(path) : []), ...(files ? listFolder(files, out) : [])]);
}

function zip(files: Map<string, string>): Uint8Array {
  const entries = [...files].map(([name, path]) => [name, name.endsWith('/') ? new Uint8Array() : readFileSync(path)]);
  return zipSync(Object.fromEntries(entries), { mtime: ZIP_TIME });
}

async function programBytes(program: Program, { disk, flags = [] }: SiteOptions): Promise<Uint8Array> {
  if (program.kind !== 'source') return readFileSync(program.path);
  const { code, written, messages } = await runCompiler([...flags, ...compilerArguments(program)], disk);
  if (code !== 0) throw new CompileProblem(program.path, messages);
  return [...written.values()][0];
}

export async function makeSite(program: Program, options: SiteOptions): Promise<Contents> {
  const isPython = program.kind === 'python';
  const src = isPython ? basename(program.path) : `${program.name}.wasm`;
  const files = programFiles(program, options);
  const library = [...standaloneFiles((file) => file === 'element.js'), ...runtimeFiles(isPython ? 'python' : 'c')];
  const parts: Record<string, string> = {
    name: escapeHtml(program.name),
    src: escapeHtml(encodeURIComponent(src)),
    files: files.size > 0 ? ' files="files.zip"' : '',
  };
  const html = `${pageFile('index.html')}`.replace(/%(\w+)%/g, (_, part) => parts[part]);
  return new Map([
    ['index.html', Buffer.from(html)],
    [src, await programBytes(program, options)],
    ...(files.size > 0 ? [['files.zip', zip(files)] as const] : []),
    ...['page.css', 'page.js'].map((name) => [`lib/${name}`, pageFile(name)] as const),
    ...library.map(([name, bytes]) => [`lib/${name}`, bytes] as const),
  ]);
}
