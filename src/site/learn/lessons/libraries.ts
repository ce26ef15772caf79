import type { Lesson } from './lesson.ts';

const panels: Lesson = {
  id: 'panels',
  title: 'Panels: windows that overlap',
  label: 'Panels',
  text: `
    <p>Plain windows know nothing of each other. Where two overlap, the last one refreshed wins, and putting back what
    it covered is your problem.</p>
    <p>The panel library keeps them in a stack, like cards on a table. <code>new_panel</code> lays a window on top.
    <code data-python="top">top_panel</code> and <code data-python="bottom">bottom_panel</code> reorder the stack, <code data-python="hide">hide_panel</code> and
    <code data-python="show">show_panel</code> take a card away and bring it back, and <code data-python="move">move_panel</code> slides it.</p>
    <p>There is one rule: do not refresh these windows yourself. Call <code>update_panels</code>, which works out what
    can be seen of each, and then <code>doupdate</code>.</p>`,
  task: 'Two of the notes are half covered. Bring a card to the front when its number is pressed.',
  hint: 'The loop has found the <code>card</code> already. One call raises it.',
  solutions: {
    ts: [['continue;', 'continue;\n    top_panel(card);']],
    c: [['continue;', 'continue;\n    top_panel(card);']],
    python: [['continue', 'continue\n        card.top()']],
  },
  async check({ screen, type }) {
    for (const [key, note, covered] of [
      ['1', 'Buy more jam', 'Card 2'],
      ['2', 'Feed the sheep', 'Buy more jam'],
    ]) {
      await type(key);
      if (!screen().find(note) || screen().find(covered)) return `After ${key}, card ${key} is not in front.`;
    }
  },
};

const menus: Lesson = {
  id: 'menus',
  title: 'Menus',
  label: 'Menus',
  text: `
    <p>You could draw a list and move a highlight yourself, but the menu library has thought of scrolling, columns and
    finding an item by its first letters.</p>
    <p>Make each item with <code>new_item</code>, gather them with <code>new_menu</code>, and draw the lot with
    <code>post_menu</code>. A menu never reads the keyboard. You do, and you pass <code>menu_driver</code> a
    <strong>request</strong> such as <code>REQ_DOWN_ITEM</code>. So which key does what is up to you.</p>
    <p>What choosing means is up to you as well. <code>current_item</code> gives the item under the highlight, and
    <code>item_name</code>, <code>item_description</code> and <code>item_index</code> tell you about it.</p>`,
  task: 'The waiter is not listening. When Enter is pressed, show the name of the dish after “You ordered:”.',
  hint: 'Ask the menu for its current item, and the item for its name.',
  solutions: {
    ts: [["'something'", 'item_name(current_item(menu))']],
    c: [['"something"', 'item_name(current_item(menu))']],
  },
  async check({ press, screen, type }) {
    for (const dish of ['Pie', 'Noodles']) {
      await press('ArrowDown');
      await type('\r');
      if (!screen().find(`You ordered: ${dish}`)) return `Choosing ${dish} should show “You ordered: ${dish}”.`;
    }
  },
};

const forms: Lesson = {
  id: 'forms',
  title: 'Forms',
  label: 'Forms',
  text: `
    <p>A form is built like a menu: <code>new_field</code> for each box, then <code>new_form</code> and
    <code>post_form</code>. <code>form_driver</code> takes requests such as <code>REQ_NEXT_FIELD</code>, and types any
    ordinary character into the current field. <code>field_buffer</code> reads a field, padded with spaces.</p>
    <p>A field can have a <strong>type</strong>, given by <code>set_field_type</code>. The form then refuses characters
    that do not belong, and will not let you leave while the value is wrong. <code>REQ_VALIDATION</code> asks for that
    check on the spot. There are types for words, numbers, lists of choices and patterns.</p>
    <p>That is the whole tour. When this one passes, take any lesson to the playground and make it your own.</p>`,
  task: 'Somebody has booked 99 seats. Accept only a whole number from 1 to 12.',
  hint: `<code>TYPE_INTEGER</code> is followed by three numbers: how many digits to pad to (0 will do), the least value
    and the greatest. <span data-in="c">The last two are of type <code>long</code>.</span>`,
  solutions: {
    ts: [['\n\n  const form', '\n  set_field_type(seats, TYPE_INTEGER, 0, 1, 12);\n\n  const form']],
    c: [['\n\n  FIELD *fields', '\n  set_field_type(seats, TYPE_INTEGER, 0, 1L, 12L);\n\n  FIELD *fields']],
  },
  async check({ press, screen, type }) {
    await type('Ada\t13\r');
    if (screen().find('Booked')) return 'The form booked 13 seats.';
    await press('Backspace');
    await type('2\r');
    if (!screen().find('Booked 12')) return 'The form should accept 12 seats.';
  },
};

export const libraryLessons: readonly Lesson[] = [panels, menus, forms];
