export const MENU = `
ITEM *make_item(const char *name, const char *description) [import]
ITEM *new_item(const char *name, const char *description) = or_error(js_make_item(name, description), E_BAD_ARGUMENT)
int free_item(ITEM *item) [errno]
const char *item_name(const ITEM *item)
const char *item_description(const ITEM *item)
int item_index(const ITEM *item)
bool item_visible(const ITEM *item)
int set_item_opts(ITEM *item, Item_Options options) [errno]
int item_opts_on(ITEM *item, Item_Options options) [errno]
int item_opts_off(ITEM *item, Item_Options options) [errno]
Item_Options item_opts(const ITEM *item)
int set_item_value(ITEM *item, bool chosen) [errno]
bool item_value(const ITEM *item)
int set_item_userptr(ITEM *item, void *data) [errno]
void *item_userptr(const ITEM *item)

MENU *make_menu(ITEM **items) [import]
MENU *new_menu(ITEM **items) = or_error(js_make_menu(items), E_NOT_CONNECTED)
int free_menu(MENU *menu) [errno]
int set_menu_items(MENU *menu, ITEM **items) [errno]
ITEM **menu_items(const MENU *menu)
int item_count(const MENU *menu)
int post_menu(MENU *menu) [errno]
int unpost_menu(MENU *menu) [errno]
int menu_driver(MENU *menu, int request) [errno]
int pos_menu_cursor(const MENU *menu) [errno]
int set_menu_userptr(MENU *menu, void *data) [errno]
void *menu_userptr(const MENU *menu)

int set_current_item(MENU *menu, ITEM *item) [errno]
ITEM *current_item(const MENU *menu)
int set_top_row(MENU *menu, int row) [errno]
int top_row(const MENU *menu)
int set_menu_pattern(MENU *menu, const char *pattern) [errno]
char *menu_pattern(const MENU *menu)

int set_menu_fore(MENU *menu, chtype attrs) [errno]
chtype menu_fore(const MENU *menu)
int set_menu_back(MENU *menu, chtype attrs) [errno]
chtype menu_back(const MENU *menu)
int set_menu_grey(MENU *menu, chtype attrs) [errno]
chtype menu_grey(const MENU *menu)
int set_menu_pad(MENU *menu, int pad) [errno]
int menu_pad(const MENU *menu)
int set_menu_mark(MENU *menu, const char *mark) [errno]
const char *menu_mark(const MENU *menu)

int set_menu_opts(MENU *menu, Menu_Options options) [errno]
int menu_opts_on(MENU *menu, Menu_Options options) [errno]
int menu_opts_off(MENU *menu, Menu_Options options) [errno]
Menu_Options menu_opts(const MENU *menu)
int set_menu_format(MENU *menu, int rows, int cols) [errno]
void menu_format(const MENU *menu, int *rows, int *cols)
int set_menu_spacing(MENU *menu, int description, int rows, int cols) [errno]
int menu_spacing(const MENU *menu, int *description, int *rows, int *cols) [errno]
int scale_menu(const MENU *menu, int *rows, int *cols) [errno]
int set_menu_win(MENU *menu, WINDOW *win) [errno]
WINDOW *menu_win(const MENU *menu)
int set_menu_sub(MENU *menu, WINDOW *win) [errno]
WINDOW *menu_sub(const MENU *menu)

int set_item_init(MENU *menu, Menu_Hook hook) [errno]
Menu_Hook item_init(const MENU *menu)
int set_item_term(MENU *menu, Menu_Hook hook) [errno]
Menu_Hook item_term(const MENU *menu)
int set_menu_init(MENU *menu, Menu_Hook hook) [errno]
Menu_Hook menu_init(const MENU *menu)
int set_menu_term(MENU *menu, Menu_Hook hook) [errno]
Menu_Hook menu_term(const MENU *menu)

char *name_of_menu_request(int request) [import]
const char *menu_request_name(int request) = or_error(js_name_of_menu_request(request), E_BAD_ARGUMENT)
int menu_request_by_name(const char *name) [errno]
`;
