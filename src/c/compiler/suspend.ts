// Rewrites a linked program with Binaryen, so that it can wait in any browser.
import type Binaryen from 'binaryen';

export interface Finish {
  optimize: boolean;
  keepNames: boolean;
}

/** The one import that suspends a program. */
const WAIT = 'webcurses_1.wait';

export function makeSuspendable(binaryen: typeof Binaryen, wasm: Uint8Array, finish: Finish): Uint8Array {
  const { MVP, MutableGlobals, NontrappingFPToInt, SignExt, Multivalue } = binaryen.Features;
  const { BulkMemory, BulkMemoryOpt, CallIndirectOverlong, ExceptionHandling, ReferenceTypes } = binaryen.Features;
  binaryen.setDebugInfo(finish.keepNames);
  binaryen.setOptimizeLevel(1);
  binaryen.setShrinkLevel(0);
  binaryen.setPassArgument('asyncify-imports', WAIT);
  const module = binaryen.readBinary(wasm);
  try {
    module.setFeatures(
      MVP |
        MutableGlobals |
        NontrappingFPToInt |
        SignExt |
        Multivalue |
        BulkMemory |
        BulkMemoryOpt |
        CallIndirectOverlong |
        ExceptionHandling |
        ReferenceTypes,
    );
    // Old C calls functions through pointers of other types, on which wasm traps.
    module.runPasses(['fpcast-emu', 'asyncify']);
    if (finish.optimize) module.optimize();
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}
