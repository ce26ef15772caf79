// The WASI imports, which the C library uses for its arguments, its environment and open files.
import { WASI } from '@bjorn3/browser_wasi_shim';
import type { Imports, Machine } from '../machine.ts';
import type { Descriptors } from './descriptors.ts';
import { givingErrno } from './errors.ts';

export function wasiImports(machine: Machine, files: Descriptors): Imports {
  const { name, args, env } = machine.system;
  const words = [name, ...args];
  const settings = Object.entries(env).map((setting) => setting.join('='));
  const shim = new WASI(words, settings, files.table, { debug: false });
  shim.inst = machine;
  const corrected: Imports = {
    // The shim counts characters here, not bytes.
    args_sizes_get(count, size) {
      machine.view.setUint32(count, words.length, true);
      machine.view.setUint32(size, machine.putText(0, 0, words.join(' ')) + 1, true);
    },
    // The shim has no descriptors that share a file.
    fd_close: (fd) => files.close(fd),
    fd_renumber(from, to) {
      files.replace(to, files.get(from));
      if (from !== to) files.close(from);
    },
  };
  return givingErrno({ ...(shim.wasiImport as Imports), ...corrected }, 1);
}
