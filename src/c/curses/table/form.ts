export const FORM = `
FIELD *make_field(int rows, int cols, int y, int x, int hidden_rows, int buffers) [import]
FIELD *copy_field(FIELD *field, int y, int x, bool linked) [import]
FIELD *new_field(int rows, int cols, int y, int x, int hidden_rows, int buffers) \
  = or_error(js_make_field(rows, cols, y, x, hidden_rows, buffers), E_BAD_ARGUMENT)
FIELD *dup_field(FIELD *field, int y, int x) = or_error(js_copy_field(field, y, x, FALSE), E_BAD_ARGUMENT)
FIELD *link_field(FIELD *field, int y, int x) = or_error(js_copy_field(field, y, x, TRUE), E_BAD_ARGUMENT)
int free_field(FIELD *field) [errno]
int move_field(FIELD *field, int y, int x) [errno]
int field_info(const FIELD *field, int *rows, int *cols, int *y, int *x, int *hidden_rows, int *buffers) [errno]
int dynamic_field_info(const FIELD *field, int *rows, int *cols, int *most) [errno]
int set_max_field(FIELD *field, int most) [errno]
int set_new_page(FIELD *field, bool starts_page) [errno]
bool new_page(const FIELD *field)
int field_index(const FIELD *field)

int set_field_buffer(FIELD *field, int buffer, const char *text) [errno]
char *text_of_field(const FIELD *field, int buffer) [import]
char *field_buffer(const FIELD *field, int buffer) = or_error(js_text_of_field(field, buffer), E_BAD_ARGUMENT)
int set_field_status(FIELD *field, bool changed) [errno]
bool field_status(const FIELD *field)

int set_field_fore(FIELD *field, chtype attrs) [errno]
chtype field_fore(const FIELD *field)
int set_field_back(FIELD *field, chtype attrs) [errno]
chtype field_back(const FIELD *field)
int set_field_pad(FIELD *field, int pad) [errno]
int field_pad(const FIELD *field)
int set_field_just(FIELD *field, int justification) [errno]
int field_just(const FIELD *field)
int set_field_opts(FIELD *field, Field_Options options) [errno]
int field_opts_on(FIELD *field, Field_Options options) [errno]
int field_opts_off(FIELD *field, Field_Options options) [errno]
Field_Options field_opts(const FIELD *field)
int set_field_userptr(FIELD *field, void *data) [errno]
void *field_userptr(const FIELD *field)

FIELDTYPE *make_type(__form_field_check check_field, __form_character_check check_character) [import]
FIELDTYPE *link_types(FIELDTYPE *first, FIELDTYPE *second) [import]
int give_type(FIELD *field, FIELDTYPE *type, va_list *list) [import]
FIELDTYPE *new_fieldtype(__form_field_check check_field, __form_character_check check_character) \
  = or_error(js_make_type(check_field, check_character), E_BAD_ARGUMENT)
FIELDTYPE *link_fieldtype(FIELDTYPE *first, FIELDTYPE *second) = or_error(js_link_types(first, second), E_BAD_ARGUMENT)
int free_fieldtype(FIELDTYPE *type) [errno]
int set_fieldtype_arg(FIELDTYPE *type, __form_make_arg make, __form_copy_arg copy, __form_free_arg release) [errno]
int set_fieldtype_choice(FIELDTYPE *type, __form_field_check next, __form_field_check previous) [errno]
int set_field_type(FIELD *field, FIELDTYPE *type, ...) [errno] = js_give_type(field, type, &list)
FIELDTYPE *field_type(const FIELD *field)
void *field_arg(const FIELD *field)

FORM *make_form(FIELD **fields, int *result) [import]
FORM *new_form(FIELD **fields) = js_make_form(fields, &errno)
int free_form(FORM *form) [errno]
int set_form_fields(FORM *form, FIELD **fields) [errno]
FIELD **form_fields(const FORM *form)
int field_count(const FORM *form)
int scale_form(const FORM *form, int *rows, int *cols) [errno]
int post_form(FORM *form) [errno]
int unpost_form(FORM *form) [errno]
int form_driver(FORM *form, int request) [errno]
int form_driver_w(FORM *form, int kind, wchar_t character) [errno]

int set_current_field(FORM *form, FIELD *field) [errno]
FIELD *current_field(const FORM *form)
int unfocus_current_field(FORM *form) [errno]
int set_form_page(FORM *form, int page) [errno]
int form_page(const FORM *form)
int pos_form_cursor(FORM *form) [errno]
bool data_ahead(const FORM *form)
bool data_behind(const FORM *form)

int set_form_opts(FORM *form, Form_Options options) [errno]
int form_opts_on(FORM *form, Form_Options options) [errno]
int form_opts_off(FORM *form, Form_Options options) [errno]
Form_Options form_opts(const FORM *form)
int set_form_win(FORM *form, WINDOW *win) [errno]
WINDOW *form_win(const FORM *form)
int set_form_sub(FORM *form, WINDOW *win) [errno]
WINDOW *form_sub(const FORM *form)
int set_form_userptr(FORM *form, void *data) [errno]
void *form_userptr(const FORM *form)

int set_field_init(FORM *form, Form_Hook hook) [errno]
Form_Hook field_init(const FORM *form)
int set_field_term(FORM *form, Form_Hook hook) [errno]
Form_Hook field_term(const FORM *form)
int set_form_init(FORM *form, Form_Hook hook) [errno]
Form_Hook form_init(const FORM *form)
int set_form_term(FORM *form, Form_Hook hook) [errno]
Form_Hook form_term(const FORM *form)

char *name_of_form_request(int request) [import]
const char *form_request_name(int request) = or_error(js_name_of_form_request(request), E_BAD_ARGUMENT)
int form_request_by_name(const char *name) [errno]
`;
