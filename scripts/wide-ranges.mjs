// Rewrites src/cells/wide-ranges.ts from the Unicode data in `get-east-asian-width`. Run it after updating that package.
import { writeFileSync } from 'node:fs';
import { eastAsianWidth } from 'get-east-asian-width';

const lengths = [0];
for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
  if (eastAsianWidth(codePoint) !== 2 - (lengths.length % 2)) lengths.push(0);
  lengths[lengths.length - 1]++;
}

writeFileSync(
  new URL('../src/cells/wide-ranges.ts', import.meta.url),
  `// Written by scripts/wide-ranges.mjs from Unicode's East Asian Width property.

/** All code points in order, as the lengths of runs that are narrow and wide in turn. */
export const RUNS = [${lengths.join(', ')}];
`,
);
