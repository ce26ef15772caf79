// Holds a program to a playground's exercise under Node, on `webcurses/testing`.
import { vi } from 'vitest';
import { type LaunchOptions, launch } from 'webcurses/testing';
import { Emulator } from '../../src/node/emulator.ts';
import type { Exercise, Verdict } from '../../src/playground/exercise.ts';
import { judge } from '../../src/playground/trial.ts';
import { Recording } from '../../src/playground/wire/recording.ts';

export async function verdictOn(
  program: Parameters<typeof launch>[0],
  exercise: Exercise,
  { term = 'xterm-256color', rows = 24, cols = 80, timeout = 60_000, args }: LaunchOptions = {},
): Promise<Verdict> {
  // The driver shows many writes at once, so they are played again here, a frame each.
  const writes = vi.spyOn(Emulator.prototype, 'write');
  const { terminal } = new Emulator(rows, cols);
  const recording = new Recording(terminal, term);
  const driver = await launch(program, { term, rows, cols, timeout, args, autoWait: false });
  let sending: Promise<void> | undefined;
  let hasEnded = false;
  driver.exited.then(() => {
    hasEnded = true;
  });

  function send(text: string) {
    sending = driver.type(text);
  }

  async function settled() {
    await sending;
    await driver.idle();
    if (hasEnded) throw new Error('The program ended.');
    for (const [bytes] of writes.mock.calls.splice(0)) {
      const text = new TextDecoder().decode(bytes);
      await new Promise<void>((resolve) => terminal.write(text, resolve));
      recording.add(text);
      recording.history.flush();
    }
  }

  try {
    return await judge({ recording, send, settled }, exercise);
  } finally {
    driver.close();
    writes.mockRestore();
  }
}
