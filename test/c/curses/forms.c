/* Forms, and field types of the library's and of the program's. */
#include "check.h"
#include <form.h>

/* Types `keys` into a field of its own form, and gives the result of validating it. */
static int enter(FIELD *field, const char *keys) {
  FIELD *fields[] = {field, NULL};
  FORM *form = new_form(fields);
  set_field_buffer(field, 0, "");
  post_form(form);
  while (*keys) form_driver(form, *keys++);
  int result = form_driver(form, REQ_VALIDATION);
  unpost_form(form);
  free_form(form);
  return result;
}

static int entered;

static void on_field(FORM *form) {
  entered = entered * 10 + field_index(current_field(form)) + 1;
}

void forms(void) {
  int rows, cols, buffers;
  initscr();
  CHECK(!new_field(0, 1, 0, 0, 0, 0) && errno == E_BAD_ARGUMENT);
  FIELD *fields[] = {new_field(1, 6, 0, 2, 0, 1), new_field(1, 4, 1, 0, 0, 0), NULL};
  field_opts_off(fields[1], O_STATIC);
  FORM *form = new_form(fields);
  CHECK(form_fields(form) == fields && field_count(form) == 2);
  CHECK(!new_form(fields) && errno == E_CONNECTED);
  CHECK(scale_form(form, &rows, &cols) == E_OK && rows == 2 && cols == 8);
  CHECK(field_info(fields[0], NULL, &cols, NULL, NULL, NULL, &buffers) == E_OK && cols == 6 && buffers == 1);
  CHECK(set_field_init(form, on_field) == E_OK && field_init(form) == on_field);
  CHECK(set_form_userptr(form, &rows) == E_OK && form_userptr(form) == &rows);

  post_form(form);
  form_driver(form, 'n');
  form_driver_w(form, OK, L'é');
  CHECK(form->curcol == 2 && form->current == fields[0]);
  TEXT(row(stdscr, 0), "  né");
  form_driver(form, REQ_NEXT_FIELD);
  SAME(entered, 12);
  for (int i = 0; i < 5; i++) form_driver(form, 'x');
  CHECK(dynamic_field_info(fields[1], NULL, &cols, NULL) == E_OK && cols == 8 && fields[1]->dcols == 8);
  set_field_buffer(fields[0], 1, "spare");
  const char *texts[] = {field_buffer(fields[0], 0), field_buffer(fields[0], 1), field_buffer(fields[0], 2)};
  TEXT(texts[0], "né    ");
  TEXT(texts[1], "spare ");
  TEXT(texts[2], NULL);
  CHECK(free_form(form) == E_POSTED && errno == E_POSTED);
  CHECK(unpost_form(form) == E_OK && free_form(form) == E_OK && free_field(fields[0]) == E_OK);
}

static int live_args;

static void *copy_divisor(const void *divisor) {
  live_args++;
  return memcpy(malloc(sizeof(int)), divisor, sizeof(int));
}

static void *make_divisor(va_list *list) {
  return copy_divisor(&(int){va_arg(*list, int)});
}

static void free_divisor(void *divisor) {
  live_args--;
  free(divisor);
}

static bool is_multiple(FIELD *field, const void *divisor) {
  return atoi(field_buffer(field, 0)) % *(const int *)divisor == 0;
}

static bool is_not_x(int character, const void *divisor) {
  return divisor && character != 'x';
}

void field_types(void) {
  char *words[] = {"apple", "pear", NULL};
  initscr();
  FIELD *field = new_field(1, 8, 0, 0, 0, 0);
  set_field_type(field, TYPE_NUMERIC, 2, 0.5, 10.0);
  CHECK(field_type(field) == TYPE_NUMERIC && field_arg(field));
  CHECK(enter(field, "11") == E_INVALID_FIELD && enter(field, "1.5") == E_OK);
  TEXT(field_buffer(field, 0), "1.50    ");
  set_field_type(field, TYPE_ENUM, words, FALSE, FALSE);
  SAME(enter(field, "P"), E_OK);
  TEXT(field_buffer(field, 0), "pear    ");
  set_field_type(field, TYPE_REGEXP, "^a+ *$");
  CHECK(enter(field, "aa") == E_OK && enter(field, "ab") == E_INVALID_FIELD);

  FIELDTYPE *multiple = new_fieldtype(is_multiple, is_not_x);
  set_fieldtype_arg(multiple, make_divisor, copy_divisor, free_divisor);
  set_field_type(field, multiple, 7);
  SAME(*(int *)field_arg(field), 7);
  CHECK(enter(field, "14") == E_OK && enter(field, "15") == E_INVALID_FIELD);
#ifdef __webcurses__
  /* The wide build of ncurses never asks about characters. */
  enter(field, "1x4");
  TEXT(field_buffer(field, 0), "14      ");
#endif
  FIELD *copy = dup_field(field, 1, 0);
  SAME(live_args, 2);
  CHECK(free_field(copy) == E_OK && live_args == 1 && free_fieldtype(multiple) == E_CONNECTED);

  FIELDTYPE *either = link_fieldtype(multiple, TYPE_INTEGER);
  set_field_type(field, either, 5, 0, 1L, 3L);
  SAME(enter(field, "10"), E_OK);
  SAME(enter(field, "2"), E_OK);
  SAME(enter(field, "4"), E_INVALID_FIELD);
  CHECK(free_field(field) == E_OK && live_args == 0);
}
