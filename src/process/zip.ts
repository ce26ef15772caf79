// Unpacks a zip of a program's files, as Windows, macOS and `zip` make it.
import { unzipRaw, type ZipEntry } from 'unzipit';
import { toUtf8 } from '../terminfo/encoding.ts';
import { Failure } from './failure.ts';
import { type Entry, innerPath } from './folder.ts';

const MOST_BYTES = 256 * 2 ** 20;
const MOST_ENTRIES = 20_000;
const LONGEST_PATH = 1024;
const MOST_LINKS = 8;
const UNIX = 3;
const SYMBOLIC_LINK = 0o12;
const METHODS = { stored: 0, deflated: 8 };

/** What macOS's Finder adds to the files that it was given. */
const FINDER_NOTES = /^__MACOSX(\/|$)|(^|\/)\.DS_Store$/;

/** Bytes 128 to 255 of the format's own code page, 437, in which Windows writes the names that fit. */
const CODE_PAGE =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

/** macOS writes UTF-8 without saying so, and with its accents apart from their letters. */
function nameOf({ name, nameBytes }: ZipEntry): string {
  if (!name.includes('\ufffd') && toUtf8(name).length === nameBytes.length) return name.normalize();
  return Array.from(nameBytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : CODE_PAGE[byte - 0x80])).join('');
}

const isLink = ({ versionMadeBy, externalFileAttributes }: ZipEntry): boolean =>
  versionMadeBy >> 8 === UNIX && externalFileAttributes >>> 28 === SYMBOLIC_LINK;

/** The folder has no links, so a link to one of the zip's files is that file again. */
async function followLink(path: string, entries: Map<string, ZipEntry>): Promise<ZipEntry | undefined> {
  let names = path.split('/');
  let entry = entries.get(path);
  for (let hops = 0; entry && isLink(entry); hops++) {
    const target = entry.size <= LONGEST_PATH && hops < MOST_LINKS ? await entry.text() : '/';
    if (target.startsWith('/')) return undefined;
    names = names.slice(0, -1);
    for (const name of target.split('/')) {
      if (name === '..' && names.pop() === undefined) return undefined;
      if (!['', '.', '..'].includes(name)) names.push(name);
    }
    entry = entries.get(names.join('/'));
  }
  return entry && (entry === entries.get(path) || !entry.isDirectory) ? entry : undefined;
}

async function unpack(bytes: Uint8Array, refuse: (reason: string) => never): Promise<[string, Entry][]> {
  const { entries } = await unzipRaw(new Uint8Array(bytes).buffer);
  if (entries.length > MOST_ENTRIES) refuse(`has ${entries.length} files, and the limit is ${MOST_ENTRIES}`);
  const byPath = new Map<string, ZipEntry>();
  for (const entry of entries) {
    const name = nameOf(entry);
    const path =
      innerPath(name) ?? refuse(`has "${name}", which leads out of the folder. Zip the files from inside it`);
    if (path.length > LONGEST_PATH) refuse(`has a path of over ${LONGEST_PATH} characters`);
    if (path && !FINDER_NOTES.test(path)) byPath.set(path, entry);
  }
  const files: [string, Entry][] = [];
  let size = 0;
  for (const path of byPath.keys()) {
    const entry =
      (await followLink(path, byPath)) ?? refuse(`has a link, "${path}", to no file of its own. Zip what it points to`);
    if (entry.encrypted) refuse('is encrypted. Make it again without a password');
    if (!Object.values(METHODS).includes(entry.compressionMethod)) {
      refuse(`packs "${path}" by method ${entry.compressionMethod}. Make it again with Deflate`);
    }
    // The reader stops at the size that an entry declares.
    size += entry.size;
    if (size > MOST_BYTES) refuse(`unpacks to more than the limit of ${MOST_BYTES / 2 ** 20} MiB`);
    files.push([path, /[/\\]$/.test(entry.name) ? 'folder' : new Uint8Array(await entry.arrayBuffer())]);
  }
  return files;
}

/** The files and folders of the zip that came from `url`. */
export async function unzip(bytes: Uint8Array, url: string): Promise<[string, Entry][]> {
  const refuse = (reason: string): never => {
    throw new Failure({ message: `${/^(data|blob):/.test(url) ? 'The zip' : url} ${reason}.` });
  };
  try {
    return await unpack(bytes, refuse);
  } catch (error) {
    if (error instanceof Failure) throw error;
    return refuse(`is not a zip, or is damaged (${(error as Error).message}). Check its URL, or make it again`);
  }
}
