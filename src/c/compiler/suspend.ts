// Rewrites a linked program with Binaryen, so that it can wait in any browser.
import type Binaryen from 'binaryen';

export interface Finish {
  optimize: boolean;
  keepNames: boolean;
  /** The most parameters that any function has. */
  mostParameters: number;
}

/** The one import that suspends a program. */
const WAIT = 'webcurses_1.wait';

/** What clang may emit. Allowing more would let Binaryen write what older browsers cannot read. */
const FEATURES = [
  'BulkMemory',
  'BulkMemoryOpt',
  'CallIndirectOverlong',
  'ExceptionHandling',
  'Multivalue',
  'MutableGlobals',
  'NontrappingFPToInt',
  'ReferenceTypes',
  'SignExt',
  'SIMD128',
] as const;

export function makeSuspendable(binaryen: typeof Binaryen, wasm: Uint8Array, finish: Finish): Uint8Array {
  binaryen.setDebugInfo(finish.keepNames);
  // At level 0, Asyncify does not clear away the locals that it adds.
  binaryen.setOptimizeLevel(1);
  binaryen.setShrinkLevel(0);
  binaryen.setPassArgument('asyncify-imports', WAIT);
  binaryen.setPassArgument('max-func-params', `${finish.mostParameters}`);
  const module = binaryen.readBinary(wasm);
  try {
    module.setFeatures(FEATURES.reduce<number>((all, name) => all | binaryen.Features[name], 0));
    // Old C calls functions through pointers of other types, on which wasm traps.
    module.runPasses(['fpcast-emu', 'asyncify']);
    if (finish.optimize) module.optimize();
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}
