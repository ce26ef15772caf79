// The imports for field types, whose arguments come in a `va_list`.

import type { FIELD, FIELDTYPE } from '../../../form/index.ts';
import * as library from '../../../form/index.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { Handles } from './handles.ts';
import { textAt, wordsAt } from './memory.ts';
import { giving } from './shapes.ts';

/** Takes one argument from the `va_list` at `list`. */
type Argument = (machine: Machine, list: number) => unknown;

/** Steps a `va_list` past a value of this size, and gives the value's address. */
function step({ view }: Machine, list: number, size: number): number {
  const address = Math.ceil(view.getUint32(list, true) / size) * size;
  view.setUint32(list, address + size, true);
  return address;
}

const int = (machine: Machine, list: number): number => machine.view.getInt32(step(machine, list, 4), true);
const double: Argument = (machine, list) => machine.view.getFloat64(step(machine, list, 8), true);
const text: Argument = (machine, list) => textAt(machine, int(machine, list));
const texts: Argument = (machine, list) => wordsAt(machine, int(machine, list)).map((each) => textAt(machine, each));

/** Each type that comes with the library, with its arguments. Its pointer is its place here, counted from 1. */
const BUILT_IN: [FIELDTYPE, Argument[]][] = [
  [library.TYPE_ALPHA, [int]],
  [library.TYPE_ALNUM, [int]],
  [library.TYPE_ENUM, [texts, int, int]],
  [library.TYPE_INTEGER, [int, int, int]],
  [library.TYPE_NUMERIC, [int, double, double]],
  [library.TYPE_REGEXP, [text]],
  [library.TYPE_IPV4, []],
];

export function fieldTypeImports(machine: Machine, fields: Handles<FIELD>): Imports {
  const { field_type, field_arg } = library;
  const types = new Handles<FIELDTYPE>(machine);
  const signatures = new WeakMap(BUILT_IN);
  for (const [index, [type]] of BUILT_IN.entries()) types.add(index + 1, type);

  const argumentsOf = (type: FIELDTYPE | null): Argument[] =>
    type?.parts?.flatMap(argumentsOf) ?? (type && signatures.get(type)) ?? [];

  /** The program's function at `address` as a question about a field or a character, or null if there is none. */
  function check(address: number): ((subject: FIELD | number, arg: unknown) => boolean) | null {
    const pointerTo = (subject: FIELD | number): number =>
      typeof subject === 'number' ? subject : fields.update(subject);
    return address
      ? (subject, arg) => machine.call('curses_ask', address, pointerTo(subject), Number(arg)) !== 0
      : null;
  }

  return {
    make_type: (field, character) => types.pointerTo(library.new_fieldtype(check(field), check(character))),
    link_types: (first, second) => types.pointerTo(library.link_fieldtype(types.at(first), types.at(second))),
    free_fieldtype: (type) => types.free(type, library.free_fieldtype),
    set_fieldtype_choice: (type, next, previous) =>
      library.set_fieldtype_choice(types.at(type), check(next), check(previous)),
    set_fieldtype_arg(pointer, make, copy, free) {
      const type = types.at(pointer) as FIELDTYPE<number>;
      const status = library.set_fieldtype_arg(
        type,
        make ? (made) => (made.shift() as number) || null : null,
        copy ? (arg) => machine.call('curses_convert', copy, arg) : null,
        free ? (arg) => machine.call('curses_notify', free, arg) : null,
      );
      if (status === library.E_OK) signatures.set(type, [(_, list) => machine.call('curses_convert', make, list)]);
      return status;
    },
    give_type(field, pointer, list) {
      const type = types.at(pointer);
      return library.set_field_type(fields.at(field), type, ...argumentsOf(type).map((take) => take(machine, list)));
    },
    ...giving(fields, types, { field_type }),
    // Only the program's own types have an argument that it can look into. For any other, some pointer will do.
    field_arg(pointer) {
      const field = fields.at(pointer);
      const arg = field_arg(field);
      const type = types.pointerTo(field_type(field));
      return arg === null ? 0 : typeof arg === 'number' && type > BUILT_IN.length ? arg : pointer;
    },
  };
}
