// Writes dist/types: the declarations, with their doc comments, that the entry points reach.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { pageEntries, playgroundEntry, programEntries } from './entries.mjs';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])(\.[^'"]*)\.ts(?=['"])/g;

export function writeDeclarations() {
  const sources = Object.values({ ...programEntries, ...pageEntries, ...playgroundEntry }).map((path) => resolve(path));
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(sources, {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: resolve('src'),
    outDir: resolve('dist/types'),
  });

  const reached = new Set(sources);
  for (const source of reached) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      for (const [, name] of text.matchAll(RELATIVE_IMPORT)) reached.add(join(dirname(source), `${name}.ts`));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text.replace(RELATIVE_IMPORT, '$1.js'));
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
}
