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
export * from '../input/keycodes.ts';
export type { attr_t, cchar_t, chtype } from '../screen/character.ts';
export type { WideKey } from '../screen/read-key.ts';
export type { SCREEN } from '../screen/screen.ts';
export {
  COLOR_PAIRS,
  COLORS,
  COLS,
  cur_term,
  curscr,
  ESCDELAY,
  LINES,
  newscr,
  stdscr,
  TABSIZE,
} from '../screen/state.ts';
export { ERR, FALSE, OK, type Status, TRUE } from '../screen/status.ts';
export type { TERMINAL } from '../screen/terminal.ts';
export type { Tty } from '../screen/tty.ts';
export type { WINDOW } from '../screen/window.ts';
export { erasechar, erasewchar, killchar, killwchar, nocbreak, noraw } from './input/cooked.ts';
export { define_key, has_key, key_defined, keybound, keyok } from './input/define_key.ts';
export { get_escdelay, set_escdelay } from './input/escdelay.ts';
export { get_wch, mvget_wch, mvwget_wch, wget_wch } from './input/get_wch.ts';
export {
  get_wstr,
  getn_wstr,
  mvget_wstr,
  mvgetn_wstr,
  mvwget_wstr,
  mvwgetn_wstr,
  wget_wstr,
  wgetn_wstr,
} from './input/get_wstr.ts';
export { getch, mvgetch, mvwgetch, wgetch } from './input/getch.ts';
export { getnstr, getstr, mvgetnstr, mvgetstr, mvwgetnstr, mvwgetstr, wgetnstr, wgetstr } from './input/getstr.ts';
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
} from './input/inopts.ts';
export { key_name, keyname } from './input/keyname.ts';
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
} from './input/mouse.ts';
export { mvscanw, mvwscanw, scanw, vw_scanw, vwscanw, wscanw } from './input/scanw.ts';
export { flushinp, unget_wch, ungetch } from './input/ungetch.ts';
export { beep, flash } from './screens/beep.ts';
export { curs_set, getsyx, mvcur, setsyx } from './screens/cursor.ts';
export { getwin, putwin, scr_dump, scr_init, scr_restore, scr_set } from './screens/dump.ts';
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
} from './screens/initscr.ts';
export { delay_output, napms } from './screens/napms.ts';
export { is_term_resized, resize_term, resizeterm } from './screens/resizeterm.ts';
export { ripoffline } from './screens/ripoffline.ts';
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
} from './screens/slk.ts';
export { use_screen, use_window } from './screens/threads.ts';
export {
  def_prog_mode,
  def_shell_mode,
  reset_prog_mode,
  reset_shell_mode,
  resetty,
  savetty,
} from './screens/tty-modes.ts';
export { use_env, use_tioctl } from './screens/use_env.ts';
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
} from './style/attr.ts';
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
} from './style/bkgd.ts';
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
} from './style/color.ts';
export { alloc_pair, find_pair, free_pair, reset_color_pairs } from './style/new_pair.ts';
export * from './style/wide-attributes.ts';
export { baudrate, has_ic, has_il, longname, term_attrs, termattrs, termname } from './terminfo/termattrs.ts';
export { tgetent, tgetflag, tgetnum, tgetstr, tgoto } from './terminfo/termcap.ts';
export {
  del_curterm,
  putp,
  restartterm,
  set_curterm,
  setupterm,
  tigetflag,
  tigetnum,
  tigetstr,
  tiparm,
  tparm,
  tputs,
  use_extended_names,
} from './terminfo/terminfo.ts';
export { vid_attr, vid_puts, vidattr, vidputs } from './terminfo/vidattr.ts';
export * from './text/acs.ts';
export { add_wch, echo_wchar, mvadd_wch, mvwadd_wch, wadd_wch, wecho_wchar } from './text/add_wch.ts';
export { addch, echochar, mvaddch, mvwaddch, waddch, wechochar } from './text/addch.ts';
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
} from './text/addchstr.ts';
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
} from './text/addstr.ts';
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
} from './text/border.ts';
export {
  getcchar,
  setcchar,
  unctrl,
  use_legacy_coding,
  wcswidth,
  wcwidth,
  wunctrl,
} from './text/cchar.ts';
export { clear, clrtobot, clrtoeol, erase, wclear, wclrtobot, wclrtoeol, werase } from './text/clear.ts';
export { delch, mvdelch, mvwdelch, wdelch } from './text/delch.ts';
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
} from './text/inch.ts';
export { ins_wch, insch, mvins_wch, mvinsch, mvwins_wch, mvwinsch, wins_wch, winsch } from './text/insch.ts';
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
} from './text/insstr.ts';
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
} from './text/instr.ts';
export { mvprintw, mvwprintw, printw, vw_printw, vwprintw, wprintw } from './text/printw.ts';
export { set_tabsize } from './text/tabsize.ts';
export * from './text/wacs.ts';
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
} from './windows/getyx.ts';
export { move, wmove } from './windows/move.ts';
export { delwin, derwin, dupwin, mvderwin, mvwin, newwin, subwin } from './windows/newwin.ts';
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
} from './windows/opaque.ts';
export { clearok, idcok, idlok, immedok, leaveok, scrollok, setscrreg, wsetscrreg } from './windows/outopts.ts';
export { copywin, overlay, overwrite } from './windows/overlay.ts';
export { newpad, pecho_wchar, pechochar, pnoutrefresh, prefresh, subpad } from './windows/pad.ts';
export { doupdate, redrawwin, refresh, wnoutrefresh, wredrawln, wrefresh } from './windows/refresh.ts';
export {
  deleteln,
  insdelln,
  insertln,
  scrl,
  scroll,
  wdeleteln,
  winsdelln,
  winsertln,
  wscrl,
} from './windows/scroll.ts';
export { syncok, wcursyncup, wsyncdown, wsyncup } from './windows/sync.ts';
export { is_linetouched, is_wintouched, touchline, touchwin, untouchwin, wtouchln } from './windows/touch.ts';
export { wresize } from './windows/wresize.ts';
