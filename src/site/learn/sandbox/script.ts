// Builds a worker's script out of texts alone, so that it needs no origin and no server.
import type { Compiled } from './compile.ts';

/** One of the package's standalone files, which the site serves beside its pages. */
export async function fetchStandalone(name: string): Promise<string> {
  const response = await fetch(`standalone/${name}`).catch(() => undefined);
  if (!response?.ok) throw new Error(`standalone/${name} could not be loaded. Check your connection, and try again.`);
  return response.text();
}

/**
 * A script that runs the last of `modules`, each of which imports the one before it. It is a classic script, because a
 * page with no origin cannot start a module worker from a blob.
 */
export function workerScript(modules: readonly Compiled[]): string {
  return `{
  const address = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  addEventListener('unhandledrejection', (event) => reportError(event.reason));
  self.programAddress = ${JSON.stringify(modules)}.reduce((before, pieces) => address(pieces.join(before)), '');
  import(programAddress).catch(reportError);
}`;
}
