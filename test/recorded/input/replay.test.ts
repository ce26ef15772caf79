import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as curses from 'webcurses';
import { openTerminal } from '../../support/terminal.ts';
import { differences } from './differences.ts';
import { isVoid, readScenarios } from './scenarios.mjs';

const recorded = JSON.parse(readFileSync(new URL('results.json', import.meta.url), 'utf8'));

/** The harness's own calls, on the emulator. */
function harness({ term, rows, cols }) {
  let terminal = null;
  const hasMark = (y, x, attrs) => {
    const { attributes } = terminal.cell(y, x);
    const marks = [
      [curses.A_BOLD, 'bold'],
      [curses.A_UNDERLINE, 'underline'],
      [curses.A_REVERSE, 'inverse'],
    ];
    return marks.some(([attr, name]) => attrs & attr && attributes.includes(name));
  };
  return {
    win: null,
    openScreen() {
      terminal = openTerminal({ term, rows, cols });
    },
    type: (text) => terminal.type(text),
    typeBytes: (...bytes) => terminal.type(bytes),
    typeLater: (text) => void setTimeout(() => terminal.type(text), 5),
    hasSent: (bytes) => terminal.take().includes(bytes),
    // ncurses keeps a line-drawing character as its letter.
    row: (y) => terminal.rows()[y].replaceAll('─', 'q').trimEnd(),
    marked: (y, attrs) =>
      Array.from({ length: cols }, (_, x) => (hasMark(y, x, attrs) ? '#' : ' '))
        .join('')
        .trimEnd(),
    pushMouse: (y, x, bstate) => curses.ungetmouse({ y, x, bstate }),
  };
}

/** A result as the harness prints it. */
function printed(result) {
  if (Array.isArray(result)) return result.map(printed);
  if (typeof result === 'number' && !Number.isFinite(result)) return String(result).toLowerCase().replace('inity', '');
  return result && typeof result === 'object' && !('bstate' in result) ? true : result;
}

describe('as recorded from ncurses', () => {
  test.each(readScenarios().map((scenario) => [scenario.name, scenario]))('%s', async (name, scenario) => {
    const scope = harness(scenario);
    const seen = new Map();
    const ours = [];
    const expected = [];
    const departures = { ...differences[name] };
    for (const [index, step] of scenario.steps.entries()) {
      const code = step.replace(/'(\\?.)'/g, '"$1".charCodeAt(0)');
      const result = await new Function('curses', 'scope', `with (curses) with (scope) return ${code}`)(curses, scope);
      if (isVoid(step)) continue;
      seen.set(step, (seen.get(step) ?? 0) + 1);
      const label = `${step} #${seen.get(step)}`;
      const theirs = recorded[name][index];
      if (label in departures) expect(departures[label], `${label} is no longer a difference`).not.toEqual(theirs);
      ours.push([label, printed(result)]);
      expected.push([label, label in departures ? departures[label] : theirs]);
      delete departures[label];
    }
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(expected));
    expect(departures).toEqual({});
  });
});
