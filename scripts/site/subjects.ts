// The sections of the reference: subjects that a reader knows, and the source files whose exports belong to each.

/** In reading order. A place is a folder under src/, then its files; `*` stands for those not named anywhere. */
const SUBJECTS: [title: string, ...places: string[]][] = [
  ['Starting and ending', 'curses/screens initscr * tty-modes', 'screen status state'],
  ['Refreshing', 'curses/windows refresh touch'],
  ['Output options', 'curses/windows outopts'],
  ['Windows and pads', 'curses/windows newwin pad wresize overlay sync opaque *'],
  ['The cursor', 'curses/windows move getyx', 'curses/screens cursor'],
  ['Writing text', 'curses/text addch addstr printw addchstr add_wch *'],
  ['Erasing, inserting and scrolling', 'curses/text clear delch insch insstr', 'curses/windows scroll'],
  ['Reading a window', 'curses/text inch instr'],
  ['Characters and their widths', 'curses/text cchar'],
  ['Lines and borders', 'curses/text border acs wacs'],
  ['Attributes and backgrounds', 'curses/style attr bkgd *', 'cells style'],
  ['Colour', 'curses/style color new_pair'],
  ['Reading keys', 'curses/input getch get_wch *'],
  ['Reading lines', 'curses/input getstr get_wstr scanw'],
  ['Input options', 'curses/input inopts cooked escdelay'],
  ['Key codes and names', 'curses/input keyname define_key', 'input keycodes'],
  ['The mouse', 'curses/input mouse', 'input buttons'],
  ['Bells and pauses', 'curses/screens beep napms'],
  ['Resizing', 'curses/screens resizeterm'],
  ['Soft labels and reserved lines', 'curses/screens slk ripoffline'],
  ['Saving windows and screens', 'curses/screens dump'],
  ['terminfo and termcap', 'curses/terminfo terminfo *'],
  ['Making and posting menus', 'menu menu *'],
  ['Items', 'menu item current'],
  ['Driving a menu', 'menu driver pattern requests draw hooks constants'],
  ['Layout and look', 'menu shape appearance'],
  ['Making and posting forms', 'form forms *'],
  ['Fields', 'form fields buffers field-settings options'],
  ['Driving a form', 'form driver position requests request-names'],
  ['Validation', 'form/types field-types builtin-types'],
  ['Result codes', 'curses library-codes'],
];

/** Each file, or `folder/*`, with its subject, in reading order. */
const subjects = new Map<string, string>(
  SUBJECTS.flatMap(([title, ...places]) =>
    places.flatMap((place) => {
      const [folder, ...files] = place.split(' ');
      return files.map((file): [string, string] => [`${folder}/${file}`, title]);
    }),
  ),
);
const order = [...subjects.keys()];

/** The subject of a source file, named as in `curses/text/addch`, and the file's place in reading order. */
export function subjectOf(file: string): { title: string; rank: number } {
  const key = subjects.has(file) ? file : file.replace(/[^/]+$/, '*');
  return { title: subjects.get(key) ?? 'Other calls', rank: subjects.has(key) ? order.indexOf(key) : order.length };
}
