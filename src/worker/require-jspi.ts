import { Failure } from '../process/failure.ts';
import { isUsable, type Jspi } from '../python/runtime/jspi.ts';

/** Throws if this browser cannot run Python. */
export function requireJspi(): void {
  if (isUsable(WebAssembly as Jspi)) return;
  const versions = 'Chrome and Edge have it from version 137, Firefox from 153, and Safari from 27';
  throw new Failure({ message: `Python needs WebAssembly's JSPI, which this browser lacks. ${versions}.` });
}
