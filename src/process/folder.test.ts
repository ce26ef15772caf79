import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openFolder } from './folder.ts';

const bytes = (text) => new TextEncoder().encode(text);
const spelled = (entry) => (entry instanceof Uint8Array ? new TextDecoder().decode(entry) : entry);
const listing = (entries) => [...entries].map(([path, entry]) => `${path}: ${spelled(entry)}`);
const mapOf = (object) => new Map(Object.entries(object));

const unzipped = async (zip) => listing((await openFolder({ files: 'data.zip', download: async () => zip })).entries);

/** A zip in which every `from` has become `to`, of the same length. */
const patched = (zip, from, to) => Buffer.from(Buffer.from(zip).toString('latin1').replaceAll(from, to), 'latin1');

/** A zip of one file, with a field of its entry in the central directory changed. */
function withField(offset, size, value, contents = 'x'.repeat(5000)) {
  const zip = Buffer.from(zipSync({ a: bytes(contents) }));
  zip.writeUIntLE(value, zip.indexOf('PK\x01\x02') + offset, size);
  return zip;
}

const link = (target) => [bytes(target), { os: 3, attrs: 0o120777 << 16 }];

test('saved files lie over the given ones, and only the removal of a given one has to be kept', async () => {
  const stored = [];
  const folder = await openFolder({
    files: mapOf({ './maps/1': 'https://host/1', score: bytes('0'), gone: bytes('x') }),
    saved: mapOf({ score: bytes('9'), gone: 'removed', clash: bytes('file'), 'clash/in': bytes('y') }),
    download: async (url) => bytes(url),
    store: (changes) => stored.push(listing(changes)),
  });
  expect(listing(folder.entries)).toEqual([
    'clash: folder',
    'clash/in: y',
    'maps: folder',
    'maps/1: https://host/1',
    'score: 9',
  ]);
  folder.save(mapOf({ score: null, 'clash/in': null, best: bytes('9') }));
  expect(stored).toEqual([['score: removed', 'clash/in: null', 'best: 9']]);
});

test.each(['../up', '/etc/passwd', 'a/../../b', 'C:\\b', '..\\b', '', 'a\0'])(
  'the path %j is refused',
  async (path) => {
    await expect(openFolder({ files: mapOf({ [path]: bytes('') }) })).rejects.toThrow('give a path inside the folder');
  },
);

test('a name that is both a file and a folder is refused', async () => {
  await expect(openFolder({ files: mapOf({ a: bytes(''), 'a/b': bytes('') }) })).rejects.toThrow('"a" both as a file');
});

describe('a zip', () => {
  test("from Windows has backslashes, and names in the format's own code page", async () => {
    const zip = zipSync({ 'maps\\': bytes(''), 'maps\\caf# stra%e': bytes('x') });
    expect(await unzipped(patched(zip, 'caf# stra%e', 'caf\x82 stra\xe1e'))).toEqual([
      'maps: folder',
      'maps/café straße: x',
    ]);
  });

  test("from macOS has the Finder's notes, and unmarked UTF-8 with the accents apart", async () => {
    const zip = zipSync({ 'cafe##': bytes('x'), '__MACOSX/._cafe': bytes('note'), '.DS_Store': bytes('note') });
    expect(await unzipped(patched(zip, 'cafe##', 'cafe\xcc\x81'))).toEqual(['caf\xe9: x']);
  });

  test('from zip has empty folders and files, stored files and links', async () => {
    const zip = zipSync({ empty: {}, none: bytes(''), 漢: [bytes('x'), { level: 0 }], 'in/link': link('../漢') });
    expect(await unzipped(zip)).toEqual(['empty: folder', 'in: folder', 'in/link: x', 'none: ', '漢: x']);
  });

  test.each([
    ['climbs out', () => zipSync({ '../x': bytes('') }), /has "\.\.\/x", which leads out of the folder/],
    ['has an absolute path', () => zipSync({ '/x': bytes('') }), /leads out of the folder/],
    ['links out', () => zipSync({ a: link('../a') }), /a link, "a", to no file of its own/],
    ['links in a circle', () => zipSync({ a: link('b'), b: link('a') }), /a link, "a"/],
    ['declares too much', () => withField(24, 4, 2 ** 28 + 1), /more than the limit of 256 MiB/],
    ['holds more than it declares', () => withField(24, 4, 10), /is damaged/],
    ['is encrypted', () => withField(8, 2, 1), /is encrypted/],
    ['has an unknown method', () => withField(10, 2, 9), /by method 9. Make it again with Deflate/],
    ['is cut short', () => zipSync({ a: bytes('x') }).slice(0, 40), /data\.zip is not a zip, or is damaged/],
    ['is a web page', () => bytes('<!doctype html><title>Not found</title>'), /is not a zip/],
  ])('that %s is refused', async (_what, make, message) => {
    await expect(unzipped(make())).rejects.toThrow(message);
  });
});
