import { Problem } from './problem.ts';

export function pythonRuntimeFiles(): Map<string, string> {
  throw new Problem('this build has no runtime for Python.');
}

export const modulesBeside = (_program: string): Map<string, string> => new Map();
