// The imports for what WASI lacks: a working folder, modes, duplicates, pipes, and reads that wait.
// Each gives a negative errno if it fails. `at` is the folder that a relative path starts from.
import { wasi } from '@bjorn3/browser_wasi_shim';
import type { Imports, Machine } from '../machine.ts';
import { type Descriptors, isDevice, isFolder } from './descriptors.ts';
import { DEVICE, PipeEnd, Stream } from './devices.ts';
import { givingErrno } from './errors.ts';
import { fail, O_APPEND, O_NONBLOCK, O_READ, O_WRITE, type Opened } from './volume.ts';

/** The bits of what `describe` gives. */
const [READABLE, STREAM, TERMINAL] = [1, 2, 4];

/** `status` writes these members, each as a double. */
const STATUS = ['mode', 'dev', 'ino', 'nlink', 'uid', 'gid', 'size', 'atimeMs', 'mtimeMs', 'ctimeMs'] as const;

const CHANGEABLE_FLAGS = O_APPEND | O_NONBLOCK;

const isTerminal = (file: Opened): boolean => file instanceof Stream && file.entry === DEVICE;

function descriptorImports(machine: Machine, files: Descriptors): Imports {
  return {
    open: (at, path, flags, mode) => files.add(files.open(files.path(at, path), flags, mode)),
    duplicate: (fd, lowest) => files.add(files.get(fd), lowest),
    duplicate_to: (fd, to) => files.replace(to, files.get(fd)),
    pipe(pointer) {
      const pipe = { bytes: [], broken: false };
      machine.view.setInt32(pointer, files.add(new PipeEnd(pipe, O_READ)), true);
      machine.view.setInt32(pointer + 4, files.add(new PipeEnd(pipe, O_WRITE)), true);
    },
    describe(fd) {
      const file = files.get(fd);
      return (file.readable ? READABLE : 0) | (file instanceof Stream ? STREAM : 0) | (isTerminal(file) ? TERMINAL : 0);
    },
    available: (fd) => files.get(fd).available,
    flags_get: (fd) => files.get(fd).flags,
    flags_set(fd, flags) {
      const file = files.get(fd);
      file.flags = (file.flags & ~CHANGEABLE_FLAGS) | (flags & CHANGEABLE_FLAGS);
      if (fd === 0) machine.nonblockingInput = (flags & O_NONBLOCK) !== 0;
    },
    read(fd, pointer, size) {
      const file = files.get(fd);
      file.require(O_READ);
      const put = (data: Uint8Array): number => {
        machine.span(pointer, data.length).set(data);
        return data.length;
      };
      if (size === 0) return 0;
      const waits = file instanceof Stream && !file.readable && !(file.flags & O_NONBLOCK);
      if (!waits) return put(file.fd_read(size >>> 0).data);
      if (!machine.canWait) fail(wasi.ERRNO_DEADLK);
      return machine.later(machine.system.terminal.read(size).then((data) => (data ? put(data) : -wasi.ERRNO_INTR)));
    },
  };
}

function pathImports(machine: Machine, files: Descriptors): Imports {
  const { volume } = files;
  return {
    status(at, path, followLink, pointer) {
      const status = files.entry(at, path, followLink !== 0).status();
      for (const [index, name] of STATUS.entries())
        machine.view.setFloat64(pointer + 8 * index, status[name] ?? 0, true);
    },
    set_mode: (at, path, mode) => files.entry(at, path, true).setMode(mode & 0o7777),
    set_times: (at, path, accessed, modified) => files.entry(at, path, true).setTimes(accessed, modified),
    access(at, path, wanted) {
      if (!isDevice(files.path(at, path))) volume.access(files.path(at, path), wanted);
    },
    make_folder: (at, path, mode) => volume.makeFolder(files.path(at, path), mode),
    remove_folder: (at, path) => volume.removeFolder(files.path(at, path)),
    unlink: (at, path) => volume.unlink(files.path(at, path)),
    rename: (fromAt, from, toAt, to) => volume.rename(files.path(fromAt, from), files.path(toAt, to)),
    link: (fromAt, from, toAt, to) => volume.link(files.path(fromAt, from), files.path(toAt, to)),
    symlink: (target, at, path) => volume.symlink(machine.text(target), files.path(at, path)),
    read_link: (at, path, pointer, size) => machine.putText(pointer, size, volume.readLink(files.path(at, path))),
    umask: (mask) => volume.umask(mask & 0o777),
    folder_get: (pointer, size) => machine.putText(pointer, size, files.workingFolder),
    folder_set(at, pointer) {
      const path = files.path(at, pointer);
      if (!isFolder(volume.find(path, true))) fail(wasi.ERRNO_NOTDIR);
      volume.access(path, 1);
      files.workingFolder = volume.resolve(path);
    },
  };
}

export const fileImports = (machine: Machine, files: Descriptors): Imports =>
  givingErrno({ ...descriptorImports(machine, files), ...pathImports(machine, files) }, -1);
