// Type-checks each layer, src/tsconfig.LAYER.json, with its own libraries, so that the core cannot reach the DOM or Node.
// Layers that run in a browser may use only what the oldest supported ones have.
// `npm run types -- core page` checks only those. One process does them all, and parses each file once.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { newerThanBrowsers } from './compat/code.mjs';

function readLayer(layer) {
  const onUnRecoverableConfigFileDiagnostic = ({ messageText }) => {
    throw new Error(messageText);
  };
  const reader = { ...ts.sys, onUnRecoverableConfigFileDiagnostic };
  return ts.getParsedCommandLineOfConfigFile(ts.sys.resolvePath(`src/tsconfig.${layer}.json`), {}, reader);
}

const host = ts.createCompilerHost({});
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

/** The core has the fewest libraries, so its files need no second check in the layers that import them. */
const core = new Set(readLayer('core').fileNames);

function faultsIn(layer) {
  const { fileNames, options, errors } = readLayer(layer);
  const program = ts.createProgram(fileNames, options, host);
  const files = program.getSourceFiles().filter(({ fileName }) => layer === 'core' || !core.has(fileName));
  const inBrowser = options.types.includes('node') ? [] : files.filter((file) => fileNames.includes(file.fileName));
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...files.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
    ...inBrowser.flatMap((file) => newerThanBrowsers(file, program)),
  ];
}

const named = process.argv.slice(2);
const all = readdirSync('src').flatMap((name) => /^tsconfig\.(.+)\.json$/.exec(name)?.[1] ?? []);
for (const layer of named.length > 0 ? named : all) {
  const faults = faultsIn(layer);
  if (faults.length === 0) continue;
  console.error(`In the layer "${layer}":\n${ts.formatDiagnostics(faults, host)}`);
  process.exitCode = 1;
}
