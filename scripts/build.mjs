// Builds the package into dist/. With --fast it leaves out the declarations and the standalone files.
import { rmSync } from 'node:fs';
import { bundleModules, bundleStandalone } from './build/bundle.mjs';
import { writeDeclarations } from './build/declarations.mjs';

rmSync('dist', { recursive: true, force: true });
await bundleModules();
if (!process.argv.includes('--fast')) {
  await bundleStandalone();
  writeDeclarations();
}
