// Builds the package into dist/. With --fast it leaves out the declarations and the standalone files.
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
  (await import('./build/declarations.mjs')).writeDeclarations();
}
