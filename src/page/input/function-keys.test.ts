import { expect, test } from 'vitest';
import { findProfile } from '../../terminfo/profiles.ts';
import { spellFunctionKey } from './function-keys.ts';

const profiles = {
  xterm: findProfile('xterm').strings,
  vt100: findProfile('vt100').strings,
  linux: { kf1: '\x1b[[A', kf13: '\x1b[25~', khome: '\x1b[1~', kcuu1: '\x1b[A', kcbt: '\x1b\t', kb2: '\x1b[G' },
  rxvt: { smkx: '\x1b=', kLFT: '\x1b[d', kUP: '\x1b[a', kLFT5: '\x1bOd', kf25: '\x1b[13^' },
  screen: { smkx: '\x1b[?1h\x1b=', kcuu1: '\x1bOA', kend: '\x1b[4~' },
  vt220: { kbs: '\b', kfnd: '\x1b[1~', kcub1: '\x9bD' },
};

function spell(term, keys, application) {
  const [key, code] = keys.split('+').at(-1).split('@');
  const held = { shiftKey: keys.includes('Shift+'), altKey: keys.includes('Alt+'), ctrlKey: keys.includes('Ctrl+') };
  const modes = { cursorMode: application, keypadMode: application };
  return spellFunctionKey({ key, code, ...held }, { strings: profiles[term], ...modes });
}

test.each([
  ['linux', 'F1', '\x1b[[A'],
  ['linux', 'Shift+F1', '\x1b[25~'],
  ['linux', 'F13', '\x1b[25~'],
  ['linux', 'Home', '\x1b[1~'],
  ['linux', 'Home@Numpad7', '\x1b[1~'],
  ['linux', 'Clear@Numpad5', '\x1b[G'],
  ['linux', 'ArrowUp', '\x1b[A'],
  ['linux', 'Shift+Tab', '\x1b\t'],
  ['rxvt', 'Shift+ArrowLeft', '\x1b[d'],
  ['rxvt', 'Shift+ArrowUp', '\x1b[a'],
  ['rxvt', 'Ctrl+ArrowLeft', '\x1bOd'],
  ['rxvt', 'Ctrl+F1', '\x1b[13^'],
  ['screen', 'End', '\x1b[4~'],
  ['vt220', 'Home', '\x1b[1~'],
  ['vt220', 'ArrowLeft', '\x9bD'],
  ['vt220', 'Alt+Backspace', '\x1b\b'],
  ['vt100', 'F11', '\x1bOy'],
  ['vt100', 'F12', '\x1b[24~'],
  ['vt100', 'Shift+Backspace', '\b'],
  ['xterm', 'Ctrl+Backspace', '\b'],
  ['xterm', 'Alt+Enter', '\x1b\r'],
  ['xterm', 'Ctrl+Alt+Shift+Delete', '\x1b[3;8~'],
  ['xterm', 'Ctrl+Alt+F1', '\x1b[1;7P'],
  ['xterm', 'a', undefined],
  ['xterm', 'F', undefined],
])('on %s, in either mode, %s', (term, keys, bytes) => {
  expect([spell(term, keys, false), spell(term, keys, true)]).toEqual([bytes, bytes]);
});

test.each([
  ['xterm', 'ArrowUp', '\x1b[A', '\x1bOA'],
  ['xterm', 'Home', '\x1b[H', '\x1bOH'],
  ['xterm', 'Home@Numpad7', '\x1b[H', '\x1bOw'],
  ['xterm', 'Enter@NumpadEnter', '\r', '\x1bOM'],
  ['screen', 'ArrowUp', '\x1b[A', '\x1bOA'],
])('on %s, %s follows the mode', (term, keys, normal, application) => {
  expect([spell(term, keys, false), spell(term, keys, true)]).toEqual([normal, application]);
});
