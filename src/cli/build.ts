// `webcurses build`: a folder for any static host.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeFolder } from './contents.ts';
import { Problem } from './problem.ts';
import { findProgram } from './program.ts';
import { makeSite } from './site.ts';

const OUR_MARK = '<meta name="generator" content="webcurses">';

export async function build(path: string, { files, out = 'dist' }: { files?: string; out?: string }): Promise<void> {
  const program = findProgram(path);
  const page = join(out, 'index.html');
  if (existsSync(page) && !readFileSync(page, 'utf8').includes(OUR_MARK)) {
    throw new Problem(`${page} was not written by webcurses. Remove it, or name another folder with --out.`);
  }
  if (files !== undefined && resolve(files) === resolve(out)) {
    throw new Problem(`${out} holds the program's files. Name another folder with --out.`);
  }
  writeFolder(out, await makeSite(program, { files, out }));
  console.log('Copy that folder to any static host. Browsers do not run it from a file: address.');
}
