// Finds a terminal's entry in the system's terminfo database, in the places where ncurses looks.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withCaution } from '../terminfo/caution.ts';
import { readCompiled } from '../terminfo/compiled.ts';
import type { Profile } from '../terminfo/profile.ts';
import { findProfile } from '../terminfo/profiles.ts';

const SYSTEM_FOLDERS = [
  '/etc/terminfo',
  '/lib/terminfo',
  '/usr/share/terminfo',
  '/usr/lib/terminfo',
  '/usr/local/share/terminfo',
  '/usr/share/lib/terminfo',
];

function folders(): string[] {
  const { TERMINFO, HOME, TERMINFO_DIRS } = process.env;
  const listed = TERMINFO_DIRS?.split(delimiter).flatMap((folder) => folder || SYSTEM_FOLDERS) ?? [];
  return [TERMINFO ?? [], HOME ? join(HOME, '.terminfo') : [], listed, SYSTEM_FOLDERS].flat().filter(Boolean);
}

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** The system's entry for `name`, if it has one. A damaged entry is an error that names its file. */
function readEntry(name: string): Profile | undefined {
  if (!/^[^./\\][^/\\]*$/.test(name)) return undefined;
  // Where file names ignore case, as on macOS, the subfolder is the initial's code in hexadecimal.
  const subfolders = [name[0], name.charCodeAt(0).toString(16)];
  for (const path of folders().flatMap((folder) => subfolders.map((initial) => join(folder, initial, name)))) {
    const bytes = readIfPresent(path);
    try {
      if (bytes) return readCompiled(bytes);
    } catch (cause) {
      throw new Error(`${path}: ${(cause as Error).message}`, { cause });
    }
  }
  return undefined;
}

/** The profile for a real terminal that calls itself `name`: the system's entry, or else a bundled one. */
export function findSystemProfile(name: string): Profile | undefined {
  const profile = readEntry(name) ?? findProfile(name);
  if (!profile) return undefined;
  // In old databases, the entries of these two terminals lack the `U8` that they need.
  const linesInUtf8 = (profile.numbers.U8 ?? Number(/linux|screen/.test(name))) > 0;
  return { ...withCaution(profile), linesInUtf8 };
}
