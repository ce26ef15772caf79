/**
 * What programs may call or pass beside the libraries' functions. Each has a twin in helpers.c.
 * `note` adds text to the result of the call under way, and `performHeld` makes the call that `in_next_hook` held back.
 */
export function helpers(api, note, performHeld) {
  const menuHook = (name) => (menu) => {
    note(`${name}(${api.item_index(api.current_item(menu))},${api.top_row(menu)}`);
    performHeld();
    note(') ');
  };
  const noted = (name, ...values) => {
    note(`${name}(${values}) `);
    return values[0];
  };
  const formHook = (name) => (form) => noted(name, api.form_page(form), api.field_index(api.current_field(form)));
  const numberIn = (field) => Number.parseInt(api.field_buffer(field, 0), 10) || 0;
  const add = (field, step) =>
    numberIn(field) + step >= 0 && api.set_field_buffer(field, 0, `${numberIn(field) + step}`) === api.E_OK;

  return {
    queue_click: (y, x, bstate) => api.ungetmouse({ id: 0, y, x, z: 0, bstate }),
    /** Reads a key, and tells whether it stands for a mouse event. */
    click_waits: async (win) => (await api.wgetch(win)) === api.KEY_MOUSE && api.getmouse() !== null,
    /** A field's buffer without its padding. */
    field_text: (field) => api.field_buffer(field, 0).trimEnd(),

    // Hooks that note where the menu or the form stands.
    itemInit: menuHook('itemInit'),
    itemTerm: menuHook('itemTerm'),
    menuInit: menuHook('menuInit'),
    menuTerm: menuHook('menuTerm'),
    formInit: formHook('formInit'),
    formTerm: formHook('formTerm'),
    fieldInit: formHook('fieldInit'),
    fieldTerm: formHook('fieldTerm'),

    // Hooks that act on the form.
    meddle(form) {
      const { form_driver, unpost_form, set_form_page, post_form, free_form } = api;
      noted(
        'meddle',
        form_driver(form, 120),
        unpost_form(form),
        set_form_page(form, 0),
        post_form(form),
        free_form(form),
      );
    },
    highlight: (form) => api.set_field_back(api.current_field(form), api.A_REVERSE),
    dim: (form) => api.set_field_back(api.current_field(form), api.A_UNDERLINE),

    // A field type for the multiples of a step.
    makeStep: (args) => noted('makeStep', args.shift()),
    copyStep: (step) => noted('copyStep', step),
    freeStep: (step) => noted('freeStep', step),
    isMultiple: (field, step) => numberIn(field) % step === 0,
    isDigit: (codePoint) => codePoint >= 48 && codePoint <= 57,
    nextMultiple: (field, step) => add(field, step),
    previousMultiple: (field, step) => add(field, -step),
  };
}
