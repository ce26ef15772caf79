// The symbols of object files, changed in place so that a program links as it would with ELF and shared libraries.
// The format: https://github.com/WebAssembly/tool-conventions/blob/main/Linking.md
import { decode, startsWith } from './bytes.ts';
import { isWasm, type Reader, WasmFile } from './wasm.ts';

const Part = { segments: 5, symbols: 8 } as const;
const Kind = { function: 0, data: 1, section: 3 } as const;
const Flag = { weak: 1, local: 2, undefined: 0x10, named: 0x40 } as const;

export interface ObjectSymbol {
  name: string;
  isDefined: boolean;
  /** Of a variable that is defined. */
  size?: number;
  segment?: number;
  /** Views of the file: where its name is spelt, and the first byte of its flags. */
  spelling: Uint8Array;
  flags: Uint8Array;
}

/** The functions and variables that an object shares with others. */
function symbolsOf(object: Uint8Array): ObjectSymbol[] {
  const file = new WasmFile(object);
  const imports = file.importedFunctions();
  const readSymbol = (reader: Reader): ObjectSymbol[] => {
    const kind = reader.number();
    const flags = reader.bytes.subarray(reader.at, reader.at + 1);
    const bits = reader.number();
    const isDefined = !(bits & Flag.undefined);
    const index = kind === Kind.data ? 0 : reader.number();
    const hasName = kind === Kind.data || (kind !== Kind.section && (isDefined || bits & Flag.named));
    const spelling = hasName ? reader.chunk() : imports[index]?.name;
    const [segment, , size] =
      kind === Kind.data && isDefined ? [reader.number(), reader.number(), reader.number()] : [];
    if (kind > Kind.data || bits & Flag.local) return [];
    return [{ name: decode(spelling), isDefined, size, segment, spelling, flags }];
  };
  return file.customList('linking', Part.symbols, readSymbol).flat();
}

const ARCHIVE_MARK = '!<arch>\n';
const MEMBER_HEADER_LENGTH = 60;

/** The objects in an archive, as GNU's and BSD's `ar` write them, or else the file itself. */
export function objectsIn(bytes: Uint8Array): Uint8Array[] {
  if (!startsWith(bytes, ARCHIVE_MARK)) return [bytes];
  const members: Uint8Array[] = [];
  for (let at = ARCHIVE_MARK.length; at + MEMBER_HEADER_LENGTH <= bytes.length; ) {
    const header = decode(bytes.subarray(at, at + 16));
    const size = Math.max(0, Number(decode(bytes.subarray(at + 48, at + 58))));
    const nameLength = Number(/^#1\/(\d+)/.exec(header)?.[1] ?? 0);
    at += MEMBER_HEADER_LENGTH;
    members.push(bytes.subarray(at + nameLength, at + size));
    at += size + (size % 2);
  }
  return members;
}

/** The symbols of an object, or of all those in an archive. */
export const symbolsIn = (bytes: Uint8Array): ObjectSymbol[] => objectsIn(bytes).filter(isWasm).flatMap(symbolsOf);

/** `-fcommon`, which wasm lacks: a copy of the object whose variables that start at zero are weak. */
export function shareTentativeDefinitions(original: Uint8Array): Uint8Array {
  const object = new Uint8Array(original);
  const segments = new WasmFile(object).customList('linking', Part.segments, (reader) => {
    const [name] = [reader.text(), reader.number(), reader.number()];
    return name;
  });
  for (const { segment, flags } of symbolsOf(object)) {
    if (segment !== undefined && segments[segment].startsWith('.bss')) flags[0] |= Flag.weak;
  }
  return object;
}

/** A program that brings its own allocator must have the libraries use it too. */
const REPLACEABLE = /^(_|(m|c|re|aligned_)alloc$|free$|posix_memalign$|malloc_usable_size$|main$)/;

/**
 * Copies of `libraries` in which every name that the program also defines is spelt otherwise. So a program may have
 * its own `warn` or `int border;`, and the libraries go on using theirs. A variable of the same size is shared.
 */
export function keepApart(program: ObjectSymbol[], libraries: Uint8Array[]): Uint8Array[] {
  const own = new Map(program.filter(({ isDefined }) => isDefined).map((symbol) => [symbol.name, symbol]));
  const copies = libraries.map((library) => new Uint8Array(library));
  const symbols = copies.flatMap(symbolsIn).filter(({ name }) => own.has(name) && !REPLACEABLE.test(name));
  const isShared = ({ name, size }: ObjectSymbol): boolean => size !== undefined && size === own.get(name)?.size;
  const clashes = new Set(symbols.filter((symbol) => symbol.isDefined && !isShared(symbol)).map(({ name }) => name));
  for (const symbol of symbols) {
    // No name in C has a control character, and the length stays the same.
    if (clashes.has(symbol.name)) symbol.spelling[0] &= 0x1f;
    else if (symbol.isDefined) symbol.flags[0] |= Flag.weak;
  }
  return copies;
}
