// Builds the package's entry points into dist/.
import { existsSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const entries = { index: 'curses', panel: 'panel', menu: 'menu', form: 'form' };
const input = Object.fromEntries(
  Object.entries(entries)
    .map(([name, folder]) => [name, `src/${folder}/index.ts`])
    .filter(([, path]) => existsSync(path)),
);

rmSync('dist', { recursive: true, force: true });
await build({
  input,
  platform: 'neutral',
  optimization: { inlineConst: { mode: 'all', pass: 3 } },
  output: { dir: 'dist' },
});
