// Lets the build use the project's TypeScript, which Node 20 cannot import.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';

export async function importSource(input) {
  const file = resolve(`node_modules/.cache/${crypto.randomUUID()}.mjs`);
  await build({
    input,
    platform: 'node',
    external: ['typescript'],
    tsconfig: 'tsconfig.base.json',
    output: { file, codeSplitting: false },
  });
  try {
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(file);
  }
}
