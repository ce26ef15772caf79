// The page's one C compiler, which takes the programs of all its playgrounds in turn.
import { fetchLarge, fetchScript } from '../assets.ts';
import { openSandbox, SandboxedWorker } from '../sandbox.ts';
import type { Compilation, FromCompiler, ToCompiler } from '../workers/notes.ts';
import type { BuildContext } from './language.ts';

let worker: SandboxedWorker | undefined;
let queue: Promise<unknown> = Promise.resolve();
/** A change of profile, or a check, runs the same code again. */
let latest: { code: string; portable: boolean; result: Compilation } | undefined;

/** The worker's next word. It is ended if it fails, or on Stop, since some programs take for ever to compile. */
async function answerOf(asked: SandboxedWorker, signal: AbortSignal): Promise<FromCompiler> {
  const listening = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      const options = { signal: listening.signal };
      const fail = (event: Event): void => reject(new Error(`The compiler failed: ${(event as ErrorEvent).message}`));
      asked.addEventListener('message', (event) => resolve((event as MessageEvent).data), options);
      asked.addEventListener('error', fail, options);
      signal.addEventListener('abort', () => reject(signal.reason), options);
      signal.throwIfAborted();
    });
  } catch (error) {
    asked.terminate();
    worker = undefined;
    throw error;
  } finally {
    listening.abort();
  }
}

function fetchFiles<Name extends string>(names: Name[], { assets, progress }: BuildContext) {
  progress('Loading the compiler');
  return fetchLarge(assets, 'c', names, (amount, share) => progress(`Loading the compiler: ${amount}`, share));
}

async function startCompiler(context: BuildContext): Promise<SandboxedWorker> {
  const [script, job] = await Promise.all([
    fetchScript(context.assets, 'playground/compiler.js'),
    fetchFiles(['llvm', 'resources', 'library'], context),
  ]);
  context.progress('Starting the compiler');
  const started = new SandboxedWorker({ script, job });
  await answerOf(started, context.signal);
  return started;
}

async function compileNow(code: string, portable: boolean, context: BuildContext): Promise<Compilation> {
  if (latest?.code === code && latest.portable === portable) return latest.result;
  context.signal.throwIfAborted();
  await openSandbox();
  if (!worker || worker.isLost) worker = await startCompiler(context);
  const request: ToCompiler = { code, ...(portable && (await fetchFiles(['binaryen'], context))) };
  context.signal.throwIfAborted();
  context.progress('Compiling');
  worker.postMessage(request);
  const result = (await answerOf(worker, context.signal)) as Compilation;
  latest = { code, portable, result };
  return result;
}

/** A `portable` program runs without JSPI, and takes longer to make. */
export function compileC(code: string, portable: boolean, context: BuildContext): Promise<Compilation> {
  context.progress('Waiting for the compiler');
  const result = queue.then(() => compileNow(code, portable, context));
  queue = result.catch(() => {});
  return result;
}
