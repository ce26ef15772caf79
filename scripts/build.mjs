// Builds the package into dist/. With --fast it leaves out the declarations and the standalone files.
import { existsSync, rmSync } from 'node:fs';
import { bundleModules, bundleProgramPage, bundleStandalone } from './build/bundle.mjs';
import { importSource } from './build/import-source.mjs';

rmSync('dist', { recursive: true, force: true });
await bundleModules();
const generator = 'src/c/curses/generate/index.ts';
const generated = existsSync(generator) ? (await importSource(generator)).generatedFiles() : {};
await (await importSource('scripts/build/c-library.ts')).buildCLibrary(generated);
if (existsSync('scripts/python/library.mjs')) await (await import('./python/library.mjs')).buildPythonLibrary();
if (!process.argv.includes('--fast')) {
  await bundleStandalone();
  await bundleProgramPage();
  (await import('./build/declarations.mjs')).writeDeclarations();
}
