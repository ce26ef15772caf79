// Where we depart from the recording on purpose: our result, by scenario and by the step with its ordinal among its like.
const event = (y, x, bstate) => ({ id: 0, y, x, z: 0, bstate });

export const differences = {
  // The manual has the erase character delete what is before the cursor. ncurses shows ^? or only moves the cursor.
  'echo of erasing keys': {
    'row(0) #1': 'abc',
    'getyx(stdscr) #1': [0, 3],
    'row(0) #2': 'ab',
    'getyx(stdscr) #2': [0, 2],
    'row(0) #3': 'ab',
    'getyx(stdscr) #3': [0, 2],
    'row(0) #4': 'ab',
    'getyx(stdscr) #4': [0, 1],
    'row(0) #5': 'ab',
  },
  // Ctrl-H erases, as it is a VT100's Backspace. ncurses keeps it in the line while the screen shows it erasing.
  'getstr edits its line': { 'getstr() #3': 'b' },
  // The manual has function keys ignored. ncurses takes the down arrow for Return.
  'getstr with keypad': { 'getstr() #2': 'abcd' },
  // The manual has null for a meta character.
  'key names': { 'key_name(0x85) #1': null },
  // ncurses knows no key before the first keypad call, and takes 0 for one.
  'defining keys': { 'has_key(KEY_UP) #1': true, 'has_key(0) #1': false },
  // ncurses reports a sideways wheel as a press of button 3.
  'presses, releases, the wheel and modifiers': { 'getch() #11': -1, 'getmouse() #12': null },
  // ncurses reports a click with Ctrl as a release.
  clicks: { 'getmouse() #4': event(1, 2, 0x2000004) },
  // An event outside the mask is no key at all. ncurses may give a KEY_MOUSE with nothing behind it.
  'events outside the mask': { 'getmouse() #2': event(1, 2, 4), 'getch() #3': 97 },
  // The manual has A_STANDOUT, which ncurses turns into A_REVERSE, and has trailing blanks stripped.
  'soft labels, 3-2-3': { 'slk_attr() #1': 0x10000, 'slk_label(5) #1': 'pad' },
  'soft label attributes': { 'slk_attr() #1': 0x210000 },
  // ncurses spoils the last cell with the labels that do not fit.
  'soft labels in format 0 on 40 columns': { 'row(3) #1': `${'one'.padEnd(38)}fi` },
  'soft labels in format 1 on 40 columns': { 'row(3) #1': `${'one'.padEnd(38)}fi` },
};
