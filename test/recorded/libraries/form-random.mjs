// Seeded random programs over the whole form API. They keep clear of the differences that docs/form.md lists.
import * as curses from 'webcurses';
import * as f from 'webcurses/form';
import { real } from './form-program.mjs';

const WORDS =
  'a an the form field margin x aaaaaaa On off One 0 7 12 -3 006 250 1.5 -.25 +2.675 10.0.0.1 1.2.3.256'.split(' ');
const CHOICES = ['one', 'on', 'Off', 'the form', 'the', 'a'];
const PATTERNS = ['^[a-z]+ *$', '^ *[[:digit:]]{1,2} *$', '(an|the) ', '^[^0-9]*$', '^[]a-f.-]+ *$', '\\<a\\>'];
const STYLES = [0, curses.A_UNDERLINE, curses.A_REVERSE];
const CLICKS = [curses.BUTTON1_CLICKED, curses.BUTTON1_DOUBLE_CLICKED, curses.BUTTON1_TRIPLE_CLICKED];
const OFF = [f.O_VISIBLE, f.O_ACTIVE, f.O_EDIT, f.O_WRAP, f.O_BLANK, f.O_AUTOSKIP, f.O_NULLOK, f.O_PASSOK];
const ON = [f.O_DYNAMIC_JUSTIFY, f.O_NO_LEFT_STRIP];

/** ncurses crashes on reading the buffer of a copied or linked field. */
const copies = new WeakSet();

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const int = (low, high) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return low + ((state >>> 8) % (high - low + 1));
  };
  const pick = (items) => items[int(0, items.length - 1)];
  const text = () => pick(['', '', ' ']) + Array.from({ length: int(0, 4) }, () => pick(WORDS)).join(' ');
  return { int, pick, text, oneIn: (n) => int(1, n) === 1 };
}

/**
 * Whether a character typed now might meet a fault of ncurses: it drops a first edit that makes a field grow by rows,
 * and garbles a full line that wrapping has to push along. No call tells this, so it looks inside the form.
 */
function wouldTripNcurses({ current: { contents, draft, options, rows, hiddenRows }, row, edited }) {
  if (rows + hiddenRows === 1) return false;
  const grows = !(options & f.O_STATIC);
  const reaches = (line, col) => /[^ \0]/.test(line?.slice(col).join('') ?? '');
  if (grows && !edited && row === contents.height - 1) return true;
  const fullBelow = draft.slice(row + 1).some((line) => reaches(line, contents.width - 1));
  return fullBelow && (grows || contents.height > 3);
}

/** ncurses' `REQ_DEL_WORD` takes the words after the cursor's too. */
const hasWordAhead = ({ current, row, col }) => /[ \0][^ \0]/.test(current.draft[row]?.slice(col).join('') ?? '');

function giveType(c, { int, pick }, field) {
  const multiple = () => {
    const type = c.new_fieldtype('isMultiple', null);
    c.set_fieldtype_arg(type, 'makeStep', 'copyStep', 'freeStep');
    c.set_fieldtype_choice(type, 'nextMultiple', 'previousMultiple');
    return [type, int(1, 4)];
  };
  const plain = () =>
    pick([
      () => [pick([f.TYPE_ALPHA, f.TYPE_ALNUM]), int(0, 1)],
      () => [f.TYPE_ENUM, CHOICES, int(0, 1), int(0, 1)],
      () => [f.TYPE_INTEGER, int(0, 4), int(-5, 5), pick([0, 20, 300])],
      () => [f.TYPE_NUMERIC, int(0, 3), real(int(-5, 1)), real(pick([-9, 2.5, 300]))],
      () => [f.TYPE_REGEXP, pick(PATTERNS)],
      multiple,
    ])();
  const linked = ([first, ...some], [second, ...more]) => [c.link_fieldtype(first, second), ...some, ...more];
  c.set_field_type(field, ...pick([plain, plain, plain, () => [f.TYPE_IPV4], () => linked(plain(), plain())])());
}

function makeField(c, d, place, earlier) {
  const { int, pick, oneIn } = d;
  const [y, x] = [(place >> 1) * 3, (place & 1) * 13 + int(0, 2)];
  const original = earlier.length && oneIn(5) && pick(earlier);
  if (original && f.field_opts(original) & f.O_STATIC && !f.field_type(original)) {
    const copy = c[pick(['dup_field', 'link_field'])](original, y, x);
    copies.add(copy);
    return copy;
  }
  const field = c.new_field(pick([1, 1, 1, 2, 3]), int(1, 10), y, x, pick([0, 0, 0, 1, 3]), int(0, 1));
  for (const option of OFF) if (oneIn(8)) c.field_opts_off(field, option);
  for (const option of ON) if (oneIn(5)) c.field_opts_on(field, option);
  if (oneIn(3)) c.field_opts_off(field, f.O_STATIC);
  else if (oneIn(5) && f.field_info(field)[4] === 0) c.field_opts_off(field, f.O_PUBLIC);
  if (oneIn(3)) c.set_max_field(field, int(0, 14));
  if (oneIn(2)) c.set_field_just(field, int(0, 3));
  if (oneIn(2)) c.set_field_back(field, pick(STYLES));
  if (oneIn(2)) c.set_field_fore(field, pick(STYLES));
  if (oneIn(4)) c.set_field_pad(field, 95);
  if (oneIn(3)) c.set_field_buffer(field, 0, d.text());
  if (oneIn(3)) giveType(c, d, field);
  return field;
}

function makeForm(c, d) {
  const { int, pick, oneIn } = d;
  const fields = [];
  for (let pages = pick([1, 1, 2, 3]); pages > 0; pages--) {
    const places = [0, 1, 2, 3, 4, 5];
    for (let count = int(1, 5); count > 0; count--) {
      const field = makeField(c, d, places.splice(int(0, places.length - 1), 1)[0], fields);
      if (places.length === 5) {
        c.set_new_page(field, true);
        c.field_opts_on(field, f.O_VISIBLE | f.O_ACTIVE);
      }
      fields.push(field);
    }
  }
  const form = c.new_form(fields);
  if (oneIn(2)) {
    const win = c.newwin(11, 28, 1, 1);
    c.set_form_win(form, win);
    c.set_form_sub(form, c.derwin(win, 9, 26, 1, 1));
  }
  if (oneIn(3)) c.form_opts_off(form, int(1, 3));
  if (oneIn(2)) {
    c.set_form_init(form, pick(['formInit', 'meddle']));
    c.set_form_term(form, 'formTerm');
    c.set_field_init(form, pick(['fieldInit', 'highlight']));
    c.set_field_term(form, pick(['fieldTerm', 'dim', 'meddle']));
  }
  return { form, fields };
}

export const randomForm = (seed) => (c) => {
  const d = dice(seed);
  const { int, pick } = d;
  const { form, fields } = makeForm(c, d);
  const request = (low, high) => () => {
    const code = int(low, high);
    if (code === f.REQ_DEL_WORD && hasWordAhead(form)) return;
    if (code === f.REQ_INS_CHAR && wouldTripNcurses(form)) return;
    if (code !== f.REQ_NEW_LINE || f.field_opts(f.current_field(form)) & f.O_EDIT) c.form_driver(form, code);
  };
  const type = () => {
    for (const character of pick(WORDS) + pick(['', ' '])) {
      if (!wouldTripNcurses(form)) c.form_driver(form, character.charCodeAt(0));
    }
  };
  const ask = () => {
    const field = pick(fields);
    if (!copies.has(field)) c.field_buffer(field, int(0, 1));
    c.field_status(field);
    c.dynamic_field_info(field);
    c.data_ahead(form);
    c.data_behind(form);
    c.current_field(form);
    c.form_page(form);
  };
  const rare = [
    () => c.set_field_buffer(pick(fields), int(0, 1), d.text()),
    () => c.set_field_status(pick(fields), false),
    () => c.set_current_field(form, pick(fields)),
    () => c.set_form_page(form, int(-1, 3)),
    () => c[pick(['set_field_fore', 'set_field_back'])](pick(fields), pick(STYLES)),
    () => c.set_field_just(pick(fields), int(0, 4)),
    () => c[pick(['field_opts_on', 'field_opts_off'])](pick(fields), pick(OFF)),
    () => c.set_max_field(pick(fields), int(0, 20)),
    () => c.form_driver(form, pick([0, 9, 127, curses.KEY_LEFT, f.MAX_COMMAND + 1])),
    () => f.form_win(form) !== curses.stdscr && c.click(form, pick([0, 1, 11]), int(0, 29), pick(CLICKS)),
    () => c[pick(['free_field', 'field_index', 'field_info', 'field_opts'])](pick(fields)),
    () => c[pick(['post_form', 'free_form', 'pos_form_cursor', 'scale_form'])](form),
    () => {
      c.form_driver(form, f.REQ_VALIDATION);
      c.unpost_form(form);
      c.form_driver(form, 97);
      c.post_form(form);
    },
  ];
  const actions = [
    ...[type, type, type, ask, () => pick(rare)()],
    request(f.REQ_NEXT_PAGE, f.REQ_DOWN_FIELD),
    request(f.REQ_NEXT_CHAR, f.REQ_DOWN_CHAR),
    request(f.REQ_NEXT_CHAR, f.REQ_INS_MODE),
    request(f.REQ_NEW_LINE, f.REQ_INS_MODE),
    request(f.REQ_SCR_FLINE, f.REQ_PREV_CHOICE),
    request(f.REQ_VALIDATION, f.REQ_PREV_CHOICE),
  ];
  c.post_form(form);
  for (let step = 0; step < 80; step++) {
    pick(actions)();
    // ncurses shows some changes to a field that scrolls only at the driver's next call.
    c.form_driver(form, f.MAX_COMMAND);
    c.look(f.form_win(form));
  }
};
