import * as curses from '../../curses/index.ts';

/** The engine's numbers whose names match. */
export function constants(pattern: RegExp): Record<string, number> {
  const matching = Object.entries(curses).filter(([name, value]) => typeof value === 'number' && pattern.test(name));
  return Object.fromEntries(matching) as Record<string, number>;
}
