import { readFileSync } from 'node:fs';

/**
 * Reads scenarios.txt. A scenario starts with `# name`, then optionally `@ term rows cols`. Its steps are expressions
 * that mean the same in C and in JavaScript, parted by `; ` or a new line. The screen opens first, unless a step does it.
 */
export function readScenarios() {
  const text = readFileSync(new URL('scenarios.txt', import.meta.url), 'utf8');
  return text
    .split(/^# /m)
    .slice(1)
    .map((block) => {
      const [name, ...lines] = block.trim().split('\n');
      const setting = lines[0].startsWith('@') ? lines.shift().split(' ').slice(1) : [];
      const [term = 'xterm-256color', rows = 6, cols = 20] = setting;
      const steps = lines.flatMap((line) => line.split('; '));
      if (!steps.includes('openScreen()')) steps.unshift('openScreen()');
      return { name, term, rows: Number(rows), cols: Number(cols), steps };
    });
}

/** Whether a step has no result in C. */
export const isVoid = (step) => /^(openScreen|type|typeBytes|typeLater|w?timeout|(no)?qiflush)\(/.test(step);
