// Builds the package into dist/. With --no-types it leaves out the declarations, which take longest, and with
// --fast the standalone files too.
import { rmSync } from 'node:fs';
import { bundleModules, bundlePlayground, bundleProgramPage, bundleStandalone } from './build/bundle.mjs';
import { importSource } from './build/import-source.mjs';
import { buildPythonLibrary } from './python/library.mjs';

rmSync('dist', { recursive: true, force: true });
await bundleModules();
await (await importSource('scripts/build/c-library.ts')).buildCLibrary();
await buildPythonLibrary();
if (!process.argv.includes('--fast')) {
  await bundleStandalone();
  await bundlePlayground();
  await bundleProgramPage();
  if (!process.argv.includes('--no-types')) (await import('./build/declarations.mjs')).writeDeclarations();
}
