// Type-checks each layer with its own libraries, so that the core cannot reach the DOM or Node.
// `npm run types -- core page` checks only those.
import { spawnSync } from 'node:child_process';

const named = process.argv.slice(2);
for (const layer of named.length > 0 ? named : ['core', 'worker', 'node', 'page', 'site']) {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', `src/tsconfig.${layer}.json`];
  if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
