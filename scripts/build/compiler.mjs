import { resolve } from 'node:path';
import ts from 'typescript';

/** The TypeScript program of these source files, with the project's settings and then `overrides`. */
export function compilerProgram(sources, overrides = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  return ts.createProgram(
    sources.map((path) => resolve(path)),
    { ...options, ...overrides },
  );
}
