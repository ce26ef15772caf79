// `webcurses/terminfo`: the readers of terminfo entries, which few programs need.
export { add_terminfo } from './add.ts';
