import type { Main } from '../process/context.ts';
import { Driver, type LaunchOptions } from './driver.ts';

export type { ClickOptions, Driver, LaunchOptions } from './driver.ts';
export type { Cell, Color, Cursor } from './emulator.ts';

let latest: Driver | undefined;

/**
 * Starts a program on an emulated terminal, and waits until it wants a key or has ended. The program is a `main`
 * function, the path or URL of a file that calls `run`, a function that imports such a file, or the path or URL of a
 * `.wasm` or `.py` file. One program runs at a time: launching closes the one before.
 */
export async function launch(program: Main | string | URL, options: LaunchOptions = {}): Promise<Driver> {
  if (typeof program !== 'function' && typeof program !== 'string' && !(program instanceof URL)) {
    throw new TypeError('launch() takes a function, or the path or URL of a file that calls run()');
  }
  latest?.close();
  const driver = new Driver(program, options);
  latest = driver;
  await driver.settle();
  return driver;
}
