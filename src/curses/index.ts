// The public API of `webcurses`.
export {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_CHARTEXT,
  A_COLOR,
  A_DIM,
  A_HORIZONTAL,
  A_INVIS,
  A_ITALIC,
  A_LEFT,
  A_LOW,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_RIGHT,
  A_STANDOUT,
  A_TOP,
  A_UNDERLINE,
  A_VERTICAL,
} from '../cells/style.ts';
export * from '../input/buttons.ts';
export * from './acs.ts';
export { add_wch, echo_wchar, mvadd_wch, mvwadd_wch, wadd_wch, wecho_wchar } from './add_wch.ts';
export { addch, echochar, mvaddch, mvwaddch, waddch, wechochar } from './addch.ts';
export {
  add_wchnstr,
  add_wchstr,
  addchnstr,
  addchstr,
  mvadd_wchnstr,
  mvadd_wchstr,
  mvaddchnstr,
  mvaddchstr,
  mvwadd_wchnstr,
  mvwadd_wchstr,
  mvwaddchnstr,
  mvwaddchstr,
  wadd_wchnstr,
  wadd_wchstr,
  waddchnstr,
  waddchstr,
} from './addchstr.ts';
export {
  addnstr,
  addnwstr,
  addstr,
  addwstr,
  mvaddnstr,
  mvaddnwstr,
  mvaddstr,
  mvaddwstr,
  mvwaddnstr,
  mvwaddnwstr,
  mvwaddstr,
  mvwaddwstr,
  waddnstr,
  waddnwstr,
  waddstr,
  waddwstr,
} from './addstr.ts';
export {
  attr_get,
  attr_off,
  attr_on,
  attr_set,
  attroff,
  attron,
  attrset,
  chgat,
  color_set,
  getattrs,
  mvchgat,
  mvwchgat,
  standend,
  standout,
  wattr_get,
  wattr_off,
  wattr_on,
  wattr_set,
  wattroff,
  wattron,
  wattrset,
  wchgat,
  wcolor_set,
  wstandend,
  wstandout,
} from './attr.ts';
export { beep, flash } from './beep.ts';
export {
  bkgd,
  bkgdset,
  bkgrnd,
  bkgrndset,
  getbkgd,
  getbkgrnd,
  wbkgd,
  wbkgdset,
  wbkgrnd,
  wbkgrndset,
  wgetbkgrnd,
} from './bkgd.ts';
export {
  border,
  border_set,
  box,
  box_set,
  hline,
  hline_set,
  mvhline,
  mvhline_set,
  mvvline,
  mvvline_set,
  mvwhline,
  mvwhline_set,
  mvwvline,
  mvwvline_set,
  vline,
  vline_set,
  wborder,
  wborder_set,
  whline,
  whline_set,
  wvline,
  wvline_set,
} from './border.ts';
export {
  type attr_t,
  type cchar_t,
  type chtype,
  getcchar,
  setcchar,
  unctrl,
  wcswidth,
  wcwidth,
  wunctrl,
} from './character.ts';
export { clear, clrtobot, clrtoeol, erase, wclear, wclrtobot, wclrtoeol, werase } from './clear.ts';
export {
  assume_default_colors,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  can_change_color,
  color_content,
  extended_color_content,
  extended_pair_content,
  has_colors,
  init_color,
  init_extended_color,
  init_extended_pair,
  init_pair,
  PAIR_NUMBER,
  pair_content,
  start_color,
  use_default_colors,
} from './color.ts';
export { erasechar, erasewchar, killchar, killwchar, nocbreak, noraw } from './cooked.ts';
export { curs_set, getsyx, mvcur, setsyx } from './cursor.ts';
export { define_key, has_key, key_defined, keybound, keyok } from './define_key.ts';
export { delch, mvdelch, mvwdelch, wdelch } from './delch.ts';
export { getwin, putwin, scr_dump, scr_init, scr_restore, scr_set } from './dump.ts';
export { ESCDELAY, get_escdelay, set_escdelay } from './escdelay.ts';
export { get_wch, mvget_wch, mvwget_wch, wget_wch } from './get_wch.ts';
export {
  get_wstr,
  getn_wstr,
  mvget_wstr,
  mvgetn_wstr,
  mvwget_wstr,
  mvwgetn_wstr,
  wget_wstr,
  wgetn_wstr,
} from './get_wstr.ts';
export { getch, mvgetch, mvwgetch, wgetch } from './getch.ts';
export { getnstr, getstr, mvgetnstr, mvgetstr, mvwgetnstr, mvwgetstr, wgetnstr, wgetstr } from './getstr.ts';
export {
  getbegx,
  getbegy,
  getbegyx,
  getcurx,
  getcury,
  getmaxx,
  getmaxy,
  getmaxyx,
  getparx,
  getpary,
  getparyx,
  getyx,
} from './getyx.ts';
export {
  in_wch,
  in_wchnstr,
  in_wchstr,
  inch,
  inchnstr,
  inchstr,
  mvin_wch,
  mvin_wchnstr,
  mvin_wchstr,
  mvinch,
  mvinchnstr,
  mvinchstr,
  mvwin_wch,
  mvwin_wchnstr,
  mvwin_wchstr,
  mvwinch,
  mvwinchnstr,
  mvwinchstr,
  win_wch,
  win_wchnstr,
  win_wchstr,
  winch,
  winchnstr,
  winchstr,
} from './inch.ts';
export {
  curses_version,
  delscreen,
  endwin,
  filter,
  initscr,
  isendwin,
  newterm,
  nofilter,
  set_term,
} from './initscr.ts';
export {
  cbreak,
  echo,
  halfdelay,
  intrflush,
  is_keypad,
  is_nodelay,
  is_notimeout,
  keypad,
  meta,
  nl,
  nodelay,
  noecho,
  nonl,
  noqiflush,
  notimeout,
  qiflush,
  raw,
  timeout,
  typeahead,
  wgetdelay,
  wtimeout,
} from './inopts.ts';
export { ins_wch, insch, mvins_wch, mvinsch, mvwins_wch, mvwinsch, wins_wch, winsch } from './insch.ts';
export {
  ins_nwstr,
  ins_wstr,
  insnstr,
  insstr,
  mvins_nwstr,
  mvins_wstr,
  mvinsnstr,
  mvinsstr,
  mvwins_nwstr,
  mvwins_wstr,
  mvwinsnstr,
  mvwinsstr,
  wins_nwstr,
  wins_wstr,
  winsnstr,
  winsstr,
} from './insstr.ts';
export {
  innstr,
  innwstr,
  instr,
  inwstr,
  mvinnstr,
  mvinnwstr,
  mvinstr,
  mvinwstr,
  mvwinnstr,
  mvwinnwstr,
  mvwinstr,
  mvwinwstr,
  winnstr,
  winnwstr,
  winstr,
  winwstr,
} from './instr.ts';
export * from './keycodes.ts';
export { key_name, keyname } from './keyname.ts';
export {
  getmouse,
  has_mouse,
  type MEVENT,
  mouse_trafo,
  mouseinterval,
  mousemask,
  ungetmouse,
  wenclose,
  wmouse_trafo,
} from './mouse.ts';
export { move, wmove } from './move.ts';
export { delay_output, napms } from './napms.ts';
export { alloc_pair, find_pair, free_pair, reset_color_pairs } from './new_pair.ts';
export { delwin, derwin, dupwin, mvderwin, mvwin, newwin, subwin } from './newwin.ts';
export {
  is_cleared,
  is_idcok,
  is_idlok,
  is_immedok,
  is_leaveok,
  is_pad,
  is_scrollok,
  is_subwin,
  is_syncok,
  wgetparent,
  wgetscrreg,
} from './opaque.ts';
export { clearok, idcok, idlok, immedok, leaveok, scrollok, setscrreg, wsetscrreg } from './outopts.ts';
export { copywin, overlay, overwrite } from './overlay.ts';
export { newpad, pecho_wchar, pechochar, pnoutrefresh, prefresh, subpad } from './pad.ts';
export { mvprintw, mvwprintw, printw, vw_printw, wprintw } from './printw.ts';
export { doupdate, redrawwin, refresh, wnoutrefresh, wredrawln, wrefresh } from './refresh.ts';
export { is_term_resized, resize_term, resizeterm } from './resizeterm.ts';
export { ripoffline } from './ripoffline.ts';
export { mvscanw, mvwscanw, scanw, vw_scanw, wscanw } from './scanw.ts';
export type { SCREEN } from './screen.ts';
export { deleteln, insdelln, insertln, scrl, scroll, wdeleteln, winsdelln, winsertln, wscrl } from './scroll.ts';
export {
  extended_slk_color,
  slk_attr,
  slk_attr_off,
  slk_attr_on,
  slk_attr_set,
  slk_attroff,
  slk_attron,
  slk_attrset,
  slk_clear,
  slk_color,
  slk_init,
  slk_label,
  slk_noutrefresh,
  slk_refresh,
  slk_restore,
  slk_set,
  slk_touch,
  slk_wset,
} from './slk.ts';
export { COLOR_PAIRS, COLORS, COLS, cur_term, curscr, LINES, newscr, set_tabsize, stdscr, TABSIZE } from './state.ts';
export { ERR, FALSE, OK, type Status, TRUE } from './status.ts';
export { syncok, wcursyncup, wsyncdown, wsyncup } from './sync.ts';
export { baudrate, has_ic, has_il, longname, term_attrs, termattrs, termname } from './termattrs.ts';
export { tgetent, tgetflag, tgetnum, tgetstr, tgoto } from './termcap.ts';
export {
  del_curterm,
  putp,
  restartterm,
  set_curterm,
  setupterm,
  type TERMINAL,
  tigetflag,
  tigetnum,
  tigetstr,
  tiparm,
  tparm,
  tputs,
} from './terminfo.ts';
export { is_linetouched, is_wintouched, touchline, touchwin, untouchwin, wtouchln } from './touch.ts';
export type { Tty } from './tty.ts';
export { def_prog_mode, def_shell_mode, reset_prog_mode, reset_shell_mode, resetty, savetty } from './tty-modes.ts';
export { flushinp, unget_wch, ungetch } from './ungetch.ts';
export { vid_attr, vid_puts, vidattr, vidputs } from './vidattr.ts';
export * from './wacs.ts';
export * from './wide-attributes.ts';
export type { WINDOW } from './window.ts';
export { wresize } from './wresize.ts';
