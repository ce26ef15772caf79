// Reads and writes the outline of a wasm file.
import { concat, decode, startsWith } from './bytes.ts';

export const Section = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10 } as const;

export const isWasm = (bytes: Uint8Array): boolean => startsWith(bytes, '\0asm');

/** A cursor in some bytes. What it hands out are views, so a caller can change the file in place. */
export class Reader {
  readonly bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  /** An unsigned LEB128 number. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      if (this.done) throw new RangeError('The wasm file is cut short.');
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** A length, then that many bytes. */
  chunk(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  text(): string {
    return decode(this.chunk());
  }

  /** A count, then that many items. */
  list<Item>(item: (reader: Reader) => Item): Item[] {
    return Array.from({ length: this.number() }, () => item(this));
  }

  /** The rest, as chunks that each follow their id: a file's sections, or a custom section's parts. */
  parts(): [id: number, body: Uint8Array][] {
    const parts: [number, Uint8Array][] = [];
    while (!this.done) parts.push([this.number(), this.chunk()]);
    return parts;
  }
}

/** What `Reader`'s methods of the same names read. */
export const number = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...number(value >>> 7)];
export const chunk = (bytes: Uint8Array): Uint8Array => concat([number(bytes.length), bytes]);

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

export interface Signature {
  parameters: Uint8Array;
  result?: number;
}

export class WasmFile {
  readonly sections: [id: number, body: Uint8Array][];

  constructor(bytes: Uint8Array) {
    this.sections = new Reader(bytes.subarray(HEADER.length)).parts();
  }

  /** The whole file, with another body for one section. */
  with(id: number, body: Uint8Array): Uint8Array {
    return concat([HEADER, ...this.sections.flatMap(([other, old]) => [[other], chunk(other === id ? body : old)])]);
  }

  hasCustom(name: string): boolean {
    return this.sections.some(([id, body]) => id === Section.custom && new Reader(body).text() === name);
  }

  /** The items of a section, or none if the file lacks it. */
  list<Item>(id: number, item: (reader: Reader) => Item): Item[] {
    const body = this.sections.find(([other]) => other === id)?.[1];
    return body ? new Reader(body).list(item) : [];
  }

  /** The items of one part of a custom section. */
  customList<Item>(name: string, part: number, item: (reader: Reader) => Item): Item[] {
    for (const [id, body] of this.sections) {
      const reader = new Reader(body);
      if (id !== Section.custom || reader.text() !== name) continue;
      if (name === 'linking') reader.number(); // Its version.
      const found = reader.parts().find(([other]) => other === part);
      if (found) return new Reader(found[1]).list(item);
    }
    return [];
  }

  signatures(): Signature[] {
    return this.list(Section.type, (reader) => {
      reader.number(); // Says that it is a function's type.
      return { parameters: reader.chunk(), result: reader.chunk().at(0) };
    });
  }

  /** The name and type of each imported function. These come first in the numbering of functions. */
  importedFunctions(): { name: Uint8Array; type: number }[] {
    return this.list(Section.import, readImport).flat();
  }
}

const Import = { function: 0, table: 1, memory: 2 } as const;

function readImport(reader: Reader): { name: Uint8Array; type: number }[] {
  reader.chunk();
  const name = reader.chunk();
  const kind = reader.number();
  if (kind === Import.function) return [{ name, type: reader.number() }];
  if (kind === Import.table) reader.number();
  const hasMaximum = reader.number() & 1;
  reader.number();
  if ((kind === Import.table || kind === Import.memory) && hasMaximum) reader.number();
  return [];
}
