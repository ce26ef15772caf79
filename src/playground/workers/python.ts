// Runs a reader's Python program, on an interpreter that the page has fetched.
import { type Program, pythonProgram, type Runtime } from '../../python/program.ts';
import type { Jspi } from '../../python/runtime/jspi.ts';
import { requireJspi } from '../../worker/require-jspi.ts';
import type { PythonFiles, TapOptions } from './notes.ts';
import { moduleAt, runTapped } from './tap.ts';

const PATH = 'main.py';

async function load({ script, code, standardLibrary, library }: PythonFiles): Promise<Runtime> {
  const [module, compiled] = await Promise.all([
    import(/* @vite-ignore */ moduleAt(script)),
    WebAssembly.compile(code),
  ]);
  return {
    factory: module.default,
    code: compiled,
    libraries: [standardLibrary, library].map((zip) => new Uint8Array(zip)),
  };
}

export function start({ code, files, ...options }: TapOptions & { code: string; files: PythonFiles }): void {
  requireJspi();
  const program: Program = { path: PATH, files: async ({ download }) => new Map([[PATH, await download(PATH)]]) };
  const language = pythonProgram(program, { jspi: WebAssembly as Jspi, load: () => load(files) });
  runTapped(PATH, language, new TextEncoder().encode(code), options);
}
