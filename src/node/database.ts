// Finds a terminal's entry in the system's terminfo database, in the places where ncurses looks.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withCaution } from '../terminfo/caution.ts';
import { readCompiled } from '../terminfo/compiled.ts';
import type { Profile } from '../terminfo/profile.ts';
import { findAdded, findProfile } from '../terminfo/profiles.ts';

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

/** What `NCURSES_NO_UTF8_ACS` says. Without it, the terminals that need it, whose entries in old databases lack `U8`. */
function linesInUtf8(name: string, { numbers }: Profile): boolean {
  const setting = process.env.NCURSES_NO_UTF8_ACS;
  if (setting !== undefined) return !/^0+$/.test(setting);
  return numbers.U8 === undefined ? /linux|screen/.test(name) : numbers.U8 > 0;
}

/**
 * The profile for a real terminal that calls itself `name`: one that the program added, or else the system's entry, or
 * else a bundled one.
 */
export function findSystemProfile(name: string): Profile | undefined {
  const profile = findAdded(name) ?? readEntry(name) ?? findProfile(name);
  return profile && { ...withCaution(profile), linesInUtf8: linesInUtf8(name, profile) };
}
