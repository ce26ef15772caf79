// What the playground needs of a language. Each is a module of its own, which is loaded with the first editor for it.
import type { ChangeSpec, Extension } from '@codemirror/state';
import type { ProgramError } from '../../process/failure.ts';
import type { Progress } from '../assets.ts';
import type { LanguageName } from '../block.ts';
import type { Launch } from '../sandbox.ts';

/** Something wrong with the reader's program. */
export interface Problem {
  readonly message: string;
  readonly line?: number;
}

export class ProgramProblem extends Error implements Problem {
  readonly line?: number;

  constructor({ message, line }: Problem) {
    super(message);
    this.line = line;
  }
}

export interface BuildContext {
  readonly assets: URL;
  readonly progress: Progress;
  /** The reader has pressed Stop. */
  readonly signal: AbortSignal;
  /** The program is to be run elsewhere, so what this browser has or lacks does not count. */
  readonly portable: boolean;
}

export interface Language {
  /** Highlighting, completion and help. */
  readonly extension: Extension;
  /** The edits that are made before each run. */
  mend?(code: string): ChangeSpec;
  /** Throws a `ProgramProblem`, or an error about what could not be loaded. */
  prepare(code: string, context: BuildContext): Promise<Launch & { warning?: Problem }>;
  /** The reader's line on which a running program failed. */
  lineOf(error: ProgramError, code: string): number | undefined;
}

export const lineAt = (code: string, index: number): number => code.slice(0, index).split('\n').length;

export async function loadLanguage(name: LanguageName): Promise<Language> {
  if (name === 'c') return (await import('./c.ts')).c;
  if (name === 'python') return (await import('./python.ts')).python;
  return (await import('./script.ts')).script(name === 'ts');
}
