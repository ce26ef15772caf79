// What the driver needs of its host, and what it keeps while it runs one command.
import { decode, encode } from './bytes.ts';
import { type Files, layered, memoryFiles, SCRATCH } from './files.ts';
import type { Job, Outcome } from './llvm.ts';
import type { Finish } from './suspend.ts';

export interface Toolchain {
  /** The headers and libraries, under `ROOT`. */
  files: Files;
  llvm(job: Job): Promise<Outcome>;
  /** Absent where the program will run on JSPI, which suspends it with no help. */
  suspender?: {
    /** Hears in advance that `run` will be wanted. */
    expect(): void;
    run(wasm: Uint8Array, finish: Finish): Promise<Uint8Array>;
  };
}

export interface Host {
  /** The absolute path of the working folder. */
  folder: string;
  files: Files;
  stdin?(): Uint8Array;
  print(stream: 'stdout' | 'stderr', bytes: Uint8Array): void;
  /** Hears of each step as it begins. */
  progress?(step: string): void;
}

/** A fault in the command or its input, whose message is for the user. */
export class DriverError extends Error {}

/** One run of the driver: each step sees the files that the earlier ones wrote. */
export class Build {
  readonly written = new Map<string, Uint8Array>();
  readonly toolchain: Toolchain;
  readonly host: Host;
  verbose = false;

  constructor(toolchain: Toolchain, host: Host) {
    this.toolchain = toolchain;
    this.host = host;
  }

  get files(): Files {
    return layered(memoryFiles(SCRATCH, this.written), this.toolchain.files, this.host.files);
  }

  /** Runs a tool and keeps what it writes. The caller shows what it printed. */
  async run(args: string[], stdin?: Uint8Array): Promise<Outcome> {
    if (this.verbose) this.say(`${args.join(' ')}\n`);
    const outcome = await this.toolchain.llvm({ args, stdin, files: this.files });
    for (const [path, bytes] of outcome.written) this.written.set(path, bytes);
    return outcome;
  }

  /** Passes on what a tool printed, and says whether it succeeded. */
  report({ code, stdout, stderr }: Outcome, reword = (messages: string) => messages): boolean {
    if (stdout.length > 0) this.host.print('stdout', stdout);
    this.say(reword(decode(stderr)));
    return code === 0;
  }

  say(text: string): void {
    if (text !== '') this.host.print('stderr', encode(text));
  }
}
