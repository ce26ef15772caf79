import {
  ACS_HLINE, COLS, cbreak, doupdate, getch, idlok,
  initscr, mvhline, napms, newwin, noecho, refresh,
  scrollok, waddstr, wnoutrefresh,
} from 'webcurses';
import { run } from 'webcurses/run';

const news = [
  'Lighthouse keeper wins at chess',
  'Ferry delayed by curious dolphins',
  'Record turnip baffles the judges',
  'Brass band marches into the sea',
  'Missing cat was mayor all along',
  'Snow expected, mostly in winter',
  'Village quiz ends in a 0-0 draw',
];

run(async () => {
  initscr();
  cbreak();
  noecho();
  mvhline(6, 0, ACS_HLINE, COLS);
  refresh();

  const upper = newwin(6, COLS, 0, 0);
  const lower = newwin(5, COLS, 7, 0);
  scrollok(upper, true);
  scrollok(lower, true);
  idlok(upper, true);

  for (let n = 0; ; n++) {
    waddstr(upper, `\n${news[n % 7]}`);
    waddstr(lower, `\n${news[(n * 3) % 7]}`);
    wnoutrefresh(upper);
    wnoutrefresh(lower);
    doupdate();
    await (n < 14 ? napms(200) : getch());
  }
});
