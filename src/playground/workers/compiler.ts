// `webcurses cc` in a worker, for one file at a time.
import type Binaryen from 'binaryen';
import { unzipSync } from 'fflate';
import { decode, encode } from '../../c/compiler/bytes.ts';
import { cc } from '../../c/compiler/driver.ts';
import { layered, memoryFiles, OURS } from '../../c/compiler/files.ts';
import { runLlvm } from '../../c/compiler/llvm.ts';
import { resourceFiles } from '../../c/compiler/resources.ts';
import { makeSuspendable } from '../../c/compiler/suspend.ts';
import type { Toolchain } from '../../c/compiler/toolchain.ts';
import type { Compilation, CompilerFiles, FromCompiler, ToCompiler } from './notes.ts';

const FOLDER = '/home/user';

/** `-g` keeps the names by which a crash is placed. A misspelt call is an error at its line, and not of the linker. */
const FLAGS = ['-g', '-Wall', '-Werror=implicit-function-declaration', '-fno-color-diagnostics'];

const post = (message: FromCompiler): void => postMessage(message);

const gunzip = (bytes: ArrayBuffer): Promise<ArrayBuffer> =>
  new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();

let binaryen: Promise<{ default: typeof Binaryen }> | undefined;

function suspenderFrom(packed: ArrayBuffer): Toolchain['suspender'] {
  binaryen ??= gunzip(packed).then(
    (script) => import(/* @vite-ignore */ URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))),
  );
  const loading = binaryen;
  return { expect() {}, run: async (wasm, finish) => makeSuspendable((await loading).default, wasm, finish) };
}

async function compile(toolchain: Toolchain, request: ToCompiler): Promise<Compilation> {
  let messages = '';
  const { written } = await cc(
    [...FLAGS, 'main.c', '-o', 'main.wasm'],
    { ...toolchain, suspender: request.binaryen && suspenderFrom(request.binaryen) },
    {
      folder: FOLDER,
      files: memoryFiles(FOLDER, [['main.c', encode(request.code)]]),
      print(_stream, bytes) {
        messages += decode(bytes);
      },
    },
  );
  return { messages, wasm: written.get(`${FOLDER}/main.wasm`)?.slice().buffer };
}

export async function start(files: CompilerFiles): Promise<void> {
  const [llvm, tar] = await Promise.all([
    gunzip(files.llvm).then((bytes) => WebAssembly.compile(bytes)),
    gunzip(files.resources),
  ]);
  const ours = memoryFiles(OURS, Object.entries(unzipSync(new Uint8Array(files.library))));
  const toolchain: Toolchain = {
    files: layered(resourceFiles(new Uint8Array(tar)), ours),
    llvm: (job) => runLlvm(llvm, job),
  };
  addEventListener('message', async ({ data }) => post(await compile(toolchain, data)));
  post('ready');
}
