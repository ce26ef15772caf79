// A posted form on an emulator, for the form library's tests.
import { refresh } from 'webcurses';
import {
  field_buffer,
  field_opts_off,
  form_driver,
  new_field,
  new_form,
  post_form,
  REQ_VALIDATION,
} from 'webcurses/form';
import { openTerminal } from './terminal.ts';

/** Posts `field`, at the top left with the options `off` turned off, and `other`, on the screen's last row. */
export function openForm({ rows = 1, cols = 10, hiddenRows = 0, off = 0, prepare = (_field) => {} } = {}) {
  const terminal = openTerminal();
  const field = new_field(rows, cols, 0, 0, hiddenRows, 0);
  const other = new_field(1, 10, 5, 0, 0, 0);
  field_opts_off(field, off);
  prepare(field);
  const form = new_form([field, other]);
  post_form(form);
  return {
    terminal,
    field,
    other,
    form,
    /** Gives each input to the driver, refreshes, and returns the last result. */
    send(...inputs) {
      const results = inputs.map((input) => form_driver(form, input));
      refresh();
      return results.at(-1);
    },
    /** The screen's rows that the field is in. */
    shown() {
      refresh();
      return terminal.rows().slice(0, rows);
    },
    /** The field's buffer, after a validation. */
    value() {
      form_driver(form, REQ_VALIDATION);
      return field_buffer(field, 0);
    },
  };
}
