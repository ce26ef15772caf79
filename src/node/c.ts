// C programs under Node.
import { hostname } from 'node:os';
import { type Computer, wasmProgram } from '../c/runtime/program.ts';
import type { Language, System } from '../process/system.ts';
import { realVolume } from './real-volume.ts';

function realComputer({ folder }: System): Computer | undefined {
  if (!folder.real) return undefined;
  // Windows has no user ids.
  const [uid, gid] = [process.getuid?.() ?? 1000, process.getgid?.() ?? 1000];
  return { volume: realVolume(folder.real), identity: { pid: process.pid, uid, gid, hostname: hostname() } };
}

export const languageFor = (path: string): Language => wasmProgram(path, realComputer);
