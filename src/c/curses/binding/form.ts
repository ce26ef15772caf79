// The imports of form.h.
import * as library from '../../../form/index.ts';
import { E_BAD_ARGUMENT, E_NOT_CONNECTED, E_OK, type FIELD, type FORM } from '../../../form/index.ts';
import type { Imports } from '../../runtime/machine.ts';
import { fieldTypeImports } from './field-types.ts';
import { Handles } from './handles.ts';
import { give, textAt } from './memory.ts';
import { Arrays, hookImports } from './owners.ts';
import { between, each, giving, on } from './shapes.ts';
import type { State } from './state.ts';

function fieldImports({ machine, strings }: State, fields: Handles<FIELD>): Imports {
  const { move_field, set_max_field, set_new_page, new_page, field_index, set_field_status, field_status } = library;
  const { set_field_fore, field_fore, set_field_back, field_back, set_field_pad, field_pad } = library;
  const { set_field_opts, field_opts_on, field_opts_off, field_opts, set_field_just, field_just } = library;
  const { set_field_userptr, field_userptr, field_info, dynamic_field_info, dup_field, link_field } = library;
  return {
    make_field: (rows, cols, y, x, hiddenRows, buffers) =>
      fields.pointerTo(library.new_field(rows, cols, y, x, hiddenRows, buffers)),
    copy_field: (field, y, x, linked) => fields.pointerTo((linked ? link_field : dup_field)(fields.at(field), y, x)),
    free_field(field) {
      const status = fields.free(field, library.free_field);
      if (status === E_OK) strings.release(field);
      return status;
    },
    ...fields.changedBy({
      ...on(fields, { move_field, set_max_field }),
      set_field_buffer: (field, buffer, text) =>
        library.set_field_buffer(fields.at(field), buffer, textAt(machine, text)),
    }),
    text_of_field: (field, buffer) =>
      strings.passingText(field, buffer, library.field_buffer(fields.at(field), buffer)),
    ...each(
      { field_info, dynamic_field_info },
      (ask) =>
        (field, ...results) =>
          give(machine, ask(fields.at(field)), results, E_BAD_ARGUMENT),
    ),
    ...on(fields, { set_new_page, new_page, field_index, set_field_status, field_status }),
    ...on(fields, { set_field_fore, field_fore, set_field_back, field_back, set_field_pad, field_pad }),
    ...on(fields, { set_field_opts, field_opts_on, field_opts_off, field_opts, set_field_just, field_just }),
    ...on(fields, { set_field_userptr, field_userptr }),
  };
}

function settingImports({ machine, windows }: State, forms: Handles<FORM>): Imports {
  const { set_form_opts, form_opts_on, form_opts_off, form_opts, set_form_userptr, form_userptr } = library;
  const { set_form_win, form_win, set_form_sub, form_sub } = library;
  const { set_field_init, set_field_term, set_form_init, set_form_term } = library;
  const { field_init, field_term, form_init, form_term } = library;
  const hookSetters = { set_field_init, set_field_term, set_form_init, set_form_term };
  return {
    ...on(forms, { set_form_opts, form_opts_on, form_opts_off, form_opts, set_form_userptr, form_userptr }),
    ...between(forms, windows, { set_form_win, set_form_sub }),
    ...giving(forms, windows, { form_win, form_sub }),
    ...hookImports(machine, forms, hookSetters, { field_init, field_term, form_init, form_term }),
  };
}

export function formImports(state: State): Imports {
  const { machine, strings } = state;
  const { field_count, post_form, unpost_form, form_driver, form_driver_w, set_current_field, current_field } = library;
  const { unfocus_current_field, set_form_page, form_page, pos_form_cursor, data_ahead, data_behind } = library;
  const fields = new Handles<FIELD>(machine, ({ rows, cols, y, x, contents }) => {
    return [rows, cols, y, x, contents.height, contents.width];
  });
  const arrays = new Arrays(fields, library.set_form_fields);
  const forms = new Handles<FORM>(machine, (form) => {
    const { row, col, top, left, page, current } = form;
    return [row, col, top, left, page, arrays.of(form), field_count(form), fields.update(current)];
  });
  return {
    ...fieldImports(state, fields),
    ...fieldTypeImports(machine, fields),
    ...settingImports(state, forms),
    ...forms.changedBy({
      ...on(forms, { post_form, form_driver, form_driver_w, unfocus_current_field, set_form_page }),
      ...between(forms, fields, { set_current_field }),
      set_form_fields: (form, array) => arrays.set(forms.at(form), array),
    }),
    ...on(forms, { field_count, unpost_form, form_page, pos_form_cursor, data_ahead, data_behind }),
    ...giving(forms, fields, { current_field }),
    make_form(array, result) {
      const form = library.new_form(null);
      const status = arrays.set(form, array);
      const pointer = status === E_OK ? forms.pointerTo(form) : 0;
      give(machine, [status], [result]);
      return pointer;
    },
    free_form: (form) => forms.free(form, library.free_form),
    form_fields: (form) => arrays.of(forms.at(form)),
    scale_form(pointer, ...results) {
      const form = forms.at(pointer);
      return give(machine, library.scale_form(form), results, field_count(form) < 0 ? E_BAD_ARGUMENT : E_NOT_CONNECTED);
    },
    name_of_form_request: (request) => strings.constant(library.form_request_name(request)),
    form_request_by_name: (name) => library.form_request_by_name(textAt(machine, name)),
  };
}
