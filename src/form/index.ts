// `webcurses/form`: fields to fill in, with editing, validation and pages.
export * from '../curses/library-codes.ts';
export { field_buffer, field_status, set_field_buffer, set_field_status, set_max_field } from './buffers.ts';
export { form_driver, form_driver_w } from './driver.ts';
export {
  field_back,
  field_fore,
  field_just,
  field_opts,
  field_opts_off,
  field_opts_on,
  field_pad,
  field_userptr,
  set_field_back,
  set_field_fore,
  set_field_just,
  set_field_opts,
  set_field_pad,
  set_field_userptr,
} from './field-settings.ts';
export {
  dup_field,
  dynamic_field_info,
  field_info,
  free_field,
  link_field,
  move_field,
  new_field,
  new_page,
  set_new_page,
} from './fields.ts';
export {
  field_init,
  field_term,
  form_init,
  form_opts,
  form_opts_off,
  form_opts_on,
  form_sub,
  form_term,
  form_userptr,
  form_win,
  set_field_init,
  set_field_term,
  set_form_init,
  set_form_opts,
  set_form_sub,
  set_form_term,
  set_form_userptr,
  set_form_win,
} from './form-settings.ts';
export {
  field_count,
  form_fields,
  free_form,
  new_form,
  post_form,
  scale_form,
  set_form_fields,
  unpost_form,
} from './forms.ts';
export type { FIELD, FIELDTYPE, FORM, Form_Hook } from './model.ts';
export * from './options.ts';
export {
  current_field,
  data_ahead,
  data_behind,
  field_index,
  form_page,
  pos_form_cursor,
  set_current_field,
  set_form_page,
  unfocus_current_field,
} from './position.ts';
export { form_request_by_name, form_request_name } from './request-names.ts';
export * from './requests.ts';
export {
  TYPE_ALNUM,
  TYPE_ALPHA,
  TYPE_ENUM,
  TYPE_INTEGER,
  TYPE_IPV4,
  TYPE_NUMERIC,
  TYPE_REGEXP,
} from './types/builtin-types.ts';
export {
  field_arg,
  field_type,
  free_fieldtype,
  link_fieldtype,
  new_fieldtype,
  set_field_type,
  set_fieldtype_arg,
  set_fieldtype_choice,
} from './types/field-types.ts';
