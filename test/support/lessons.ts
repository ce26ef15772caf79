/** For each lesson: something that its starter shows once checked, and the reason for which the starter fails. */
export const lessons = {
  hello: ['Hello, terminal!', 'The greeting is on row 0'],
  refresh: ['Lift-off!', 'never showed 5, 4, 3, 2'],
  colour: ['Coffee machine', 'not red yet'],
  input: ['is KEY_UP', 'Up should take the @ to 5, 16'],
  windows: ['Happy sheep: 1', 'One key caused 2 updates'],
  pads: ['Sail with the arrow keys', 'no treasure in sight'],
  scrolling: ['Day 15', 'no longer on the top row'],
  idlok: ['Brass band', 'old ones are being typed again'],
  idcok: ['Type an adjective', 'the row reads “The sly jumps'],
  repaint: ['n: more noise', 'The noise is still there'],
  cursor: ['#'.repeat(24), 'visible while the bar grows'],
  panels: ['Learn curses', 'card 1 is not in front'],
  menus: ['Noodles', 'You ordered: Pie'],
  forms: ['Seats', 'booked 13 seats'],
};
