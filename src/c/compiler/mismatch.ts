// Old C calls functions that it has not declared, or has declared wrongly, and on real processors that mostly works.
// For each such call wasm-ld warns, and links it to a stub that traps. This fills the stubs in, so that they convert
// the arguments, call the real function, and convert its result.
import { concat } from './bytes.ts';
import { chunk, number, Section, type Signature, WasmFile } from './wasm.ts';

const WARNING = /^wasm-ld: warning: function signature mismatch: (.*)\n(?:>>> .*\n)*\n?/gm;
const STUB = 'signature_mismatch:';
const FUNCTION_NAMES = 1;

const Type = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c } as const;
const Op = { end: 0x0b, call: 0x10, drop: 0x1a, localGet: 0x20 } as const;

const ZERO: Record<number, number[]> = {
  [Type.i32]: [0x41, 0],
  [Type.i64]: [0x42, 0],
  [Type.f32]: [0x43, ...Array(4).fill(0)],
  [Type.f64]: [0x44, ...Array(8).fill(0)],
};

/** From each type, the other of its family and the instruction that leads there. */
const RESIZE: Record<number, [to: number, op: number]> = {
  [Type.i32]: [Type.i64, 0xac],
  [Type.i64]: [Type.i32, 0xa7],
  [Type.f32]: [Type.f64, 0xbb],
  [Type.f64]: [Type.f32, 0xb6],
};

/** The functions that the linker warned of. It must be made to export them, or it may drop them as unused. */
export const mismatchedIn = (messages: string): string[] => [...messages.matchAll(WARNING)].map(([, name]) => name);
export const withoutMismatches = (messages: string): string => messages.replace(WARNING, '');

/** Turns the value on the stack, if any, into the one wanted, if any. What cannot be converted becomes zero. */
function convert(from: number | undefined, to: number | undefined): number[] {
  if (from === to) return [];
  if (from !== undefined && RESIZE[from][0] === to) return [RESIZE[from][1]];
  return [...(from === undefined ? [] : [Op.drop]), ...(to === undefined ? [] : ZERO[to])];
}

function adapter(called: Signature, real: Signature, target: number): Uint8Array {
  const passed = [...real.parameters].flatMap((type, at) => {
    const given = called.parameters.at(at);
    return [...(given === undefined ? [] : [Op.localGet, ...number(at)]), ...convert(given, type)];
  });
  const noLocals = 0;
  return Uint8Array.of(noLocals, ...passed, Op.call, ...number(target), ...convert(real.result, called.result), Op.end);
}

export function fillStubs(wasm: Uint8Array): Uint8Array {
  const file = new WasmFile(wasm);
  const signatures = file.signatures();
  const imported = file.importedFunctions().map(({ type }) => type);
  const types = [...imported, ...file.list(Section.function, (reader) => reader.number())];
  const exports = file.list(Section.export, (reader) => [reader.text(), reader.number(), reader.number()] as const);
  const names = file.customList('name', FUNCTION_NAMES, (reader) => [reader.number(), reader.text()] as const);
  const bodies = file.list(Section.code, (reader) => reader.chunk());

  for (const [stub, name] of names.filter(([, each]) => each.startsWith(STUB))) {
    const target = exports.find(([exported]) => STUB + exported === name)?.[2];
    if (target === undefined) continue;
    bodies[stub - imported.length] = adapter(signatures[types[stub]], signatures[types[target]], target);
  }
  return file.with(Section.code, concat([number(bodies.length), ...bodies.map(chunk)]));
}
