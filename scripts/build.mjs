// Builds the package into dist/. With --fast it leaves out the declarations, the standalone files and the
// rewriting for size.
import { rmSync } from 'node:fs';
import { arrows } from './build/arrows.mjs';
import { bundleModules, bundleStandalone } from './build/bundle.mjs';
import { writeDeclarations } from './build/declarations.mjs';
import { programEntries, standaloneEntries } from './build/entries.mjs';
import { shortNames } from './build/short-names.mjs';

rmSync('dist', { recursive: true, force: true });
const fast = process.argv.includes('--fast');
const plugins = fast ? [] : [shortNames([...Object.values(programEntries), standaloneEntries.webcurses]), arrows];
await bundleModules(plugins);
if (!fast) {
  await bundleStandalone(plugins);
  writeDeclarations();
}
