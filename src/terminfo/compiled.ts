// Reads an entry as `tic` compiles it; term(5) describes the format. Its numbers have 16 or 32 bits, and a section of
// extended capabilities, which carries their names, may follow the standard ones.
import { standardNames } from './names.ts';
import type { Profile } from './profile.ts';

const MAGIC_16_BIT = 0o432;
const MAGIC_32_BIT = 0o1036;

/** Whether `bytes` start as a compiled entry does. */
export const isCompiled = (bytes: Uint8Array): boolean =>
  [MAGIC_16_BIT, MAGIC_32_BIT].includes(bytes[0] | (bytes[1] << 8));

function damaged(cause: string): never {
  throw new Error(`Damaged terminfo entry: ${cause}. Copy the file again as binary, or compile it again with tic`);
}

/** The string at `offset` of a table; a negative offset stands for one that is absent or cancelled. */
function stringAt(table: string, offset: number): string | undefined {
  if (offset < 0) return undefined;
  const end = table.indexOf('\0', offset);
  return end < 0 ? damaged('a string lies outside its table') : table.slice(offset, end);
}

/** The profile in a compiled entry. Throws an error that names the cause if the entry is damaged. */
export function readCompiled(bytes: Uint8Array): Profile {
  if (!isCompiled(bytes)) damaged('it does not start with the number that marks a compiled entry');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const numberSize = view.getInt16(0, true) === MAGIC_32_BIT ? 4 : 2;
  let at = 2;

  function take(count: number, size: number, part: string): number[] {
    if (count < 0) damaged(`its header gives the ${part} a negative size`);
    if (size > 1) at += at & 1;
    const start = at;
    at += count * size;
    if (count && at > bytes.length) damaged(`it is cut short in the ${part}, after ${bytes.length} bytes`);
    const getter = size === 1 ? 'getUint8' : size === 2 ? 'getInt16' : 'getInt32';
    return Array.from({ length: count }, (_, index) => view[getter](start + index * size, true));
  }
  const takeText = (size: number, part: string): string => String.fromCharCode(...take(size, 1, part));
  const takeValues = (flags: number, numbers: number, strings: number, section: string): number[][] => [
    take(flags, 1, `${section}flags`),
    take(numbers, numberSize, `${section}numbers`),
    take(strings, 2, `${section}string offsets`),
  ];

  const flags: Record<string, true> = {};
  const numbers: Record<string, number> = {};
  const strings: Record<string, string> = {};
  function store(names: string[][], values: number[][], table: string): void {
    for (const [index, name] of names[0].entries()) if (values[0][index] === 1) flags[name] = true;
    for (const [index, name] of names[1].entries()) if (values[1][index] >= 0) numbers[name] = values[1][index];
    for (const [index, name] of names[2].entries()) {
      const text = stringAt(table, values[2][index] ?? -1);
      if (text !== undefined) strings[name] = text;
    }
  }

  const [namesSize, flagCount, numberCount, stringCount, tableSize] = take(5, 2, 'header');
  const names = /^([^\0]+)\0/.exec(takeText(namesSize, 'names')) ?? damaged('its name is missing or has no end');
  const values = takeValues(flagCount, numberCount, stringCount, '');
  const standard = [standardNames('flags'), standardNames('numbers'), standardNames('strings')];
  store(standard, values, takeText(tableSize, 'string table'));

  if (at + (at & 1) < bytes.length) {
    const [flagCount, numberCount, stringCount, , tableSize] = take(5, 2, 'extended header');
    const values = takeValues(flagCount, numberCount, stringCount, 'extended ');
    const nameOffsets = take(flagCount + numberCount + stringCount, 2, 'extended name offsets');
    const table = takeText(tableSize, 'extended string table');
    // The names follow the last string, and their offsets count from there.
    const lastString = Math.max(-1, ...values[2]);
    const nameTable = table.slice(lastString < 0 ? 0 : table.indexOf('\0', lastString) + 1);
    const extended = nameOffsets.map((offset) => stringAt(nameTable, offset) || damaged('a capability has no name'));
    store(
      values.map(({ length }) => extended.splice(0, length)),
      values,
      table,
    );
  }
  return { names: names[1].split('|'), flags, numbers, strings };
}
