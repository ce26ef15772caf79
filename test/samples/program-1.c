/* The source of program-1.wasm, which was built with "webcurses cc -Os" when the imports were at version 1. */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

static sigjmp_buf place;

static void ring(int number) { siglongjmp(place, number); }
static void show_choice(MENU *menu) { mvprintw(4, 0, "at %s", item_name(current_item(menu))), clrtoeol(); }

static void report(const char *word) {
  struct termios modes;
  struct winsize size;
  struct stat status;
  tcgetattr(0, &modes), ioctl(1, TIOCGWINSZ, &size), stat("given", &status);
  printw("%s %s %dx%d ", word, getenv("USER"), size.ws_col, size.ws_row);
  printw("cooked %d, %d bytes, %d wide, ", !!(modes.c_lflag & ICANON), (int)status.st_size, wcwidth(0x6f22));
  if (!sigsetjmp(place, 1)) {
    signal(SIGALRM, ring);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 1000}}, NULL);
    pause();
  }
  printw("rang %d", time(NULL) > 1700000000);
}

int main(int count, char **words) {
  char name[20];
  setlocale(LC_ALL, "");
  write(1, "Name? ", 6);
  int length = read(0, name, sizeof name);

  initscr(), cbreak(), noecho(), keypad(stdscr, TRUE), start_color();
  init_pair(1, COLOR_RED, COLOR_BLACK);
  report(words[count - 1]);
  WINDOW *frame = newwin(3, 10, 1, 0);
  new_panel(frame), box(frame, 0, 0), wattron(frame, COLOR_PAIR(1)), mvwaddwstr(frame, 1, 1, L"漢");

  ITEM *items[] = {new_item("north", ""), new_item("south", ""), NULL};
  MENU *menu = new_menu(items);
  set_menu_sub(menu, derwin(stdscr, 2, 10, 5, 0)), set_item_init(menu, show_choice), post_menu(menu);
  while (update_panels(), doupdate(), getch() == KEY_DOWN) menu_driver(menu, REQ_DOWN_ITEM);
  endwin();

  int file = open("draft", O_WRONLY | O_CREAT, 0666);
  write(file, name, length), close(file), mkdir("saves", 0777), rename("draft", "saves/name");
  return 7;
}
