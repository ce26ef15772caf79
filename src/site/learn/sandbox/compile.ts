// Turns the user's TypeScript into a JavaScript module, with every statement still on its line.
import { transform } from 'sucrase';
import { api, modules } from '../editor/api.ts';
import { type Import, outline } from '../editor/imports.ts';

/** Something wrong with the user's program. */
export interface Problem {
  readonly message: string;
  readonly line?: number;
}

/** A module's text, cut where the library's address belongs. */
export type Compiled = readonly string[];

export const stripTypes = (code: string): string =>
  transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;

/** What is wrong with an import, and where. The browser would refuse it too, but could name no line. */
function faultIn({ module, names }: Import): [message: string, at: number] | undefined {
  if (!modules.includes(module.text))
    return [`“${module.text}” cannot be imported here. A program can import ${modules.join(', ')}.`, module.from];
  for (const { text, from } of names) {
    const homes = api.get(text)?.map(({ entry }) => entry) ?? [];
    const cure = homes.length > 0 ? `Import it from ${homes[0]}.` : 'Check its spelling.';
    if (!homes.includes(module.text)) return [`${module.text} has no “${text}”. ${cure}`, from];
  }
}

export function compile(code: string): Compiled | Problem {
  let script: string;
  try {
    script = stripTypes(code);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    return { message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, line: loc?.line };
  }
  const pieces: string[] = [];
  let done = 0;
  for (const found of outline(script).imports) {
    const fault = faultIn(found);
    if (fault) return { message: fault[0], line: script.slice(0, fault[1]).split('\n').length };
    pieces.push(script.slice(done, found.module.from));
    done = found.module.to;
  }
  return [...pieces, `${script.slice(done)}\n//# sourceURL=program.ts`];
}
