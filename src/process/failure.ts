/** Why a program failed. */
export interface ProgramError {
  readonly message: string;
  /** The error's stack, as the browser wrote it, or a C or Python program's own. */
  readonly stack?: string;
  /** Where it happened, if that is known: a file or its URL, and a line and column counted from 1. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** An error that is already in the words that the user should see, and has none of our frames. */
export class Failure extends Error {
  readonly report: ProgramError;
  readonly code: number;
  /** Whether the program has written the report to its terminal itself. */
  readonly shown: boolean;

  constructor(report: ProgramError, { code = 1, shown = false } = {}) {
    super(report.message);
    this.report = report;
    this.code = code;
    this.shown = shown;
  }
}

/** Whatever was thrown, in a form that can be posted to a page. */
export function reportOf(error: unknown): ProgramError {
  if (error instanceof Failure) return error.report;
  if (error instanceof Error) return { message: `${error}`, stack: error.stack };
  try {
    return { message: typeof error === 'object' ? JSON.stringify(error) : String(error) };
  } catch {
    return { message: 'The program threw an object that is not an Error' };
  }
}
