import { deflateSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadDraft, saveDraft } from '../../../playground/draft.ts';
import { readLink, writeLink } from './link.ts';

const program = { term: 'vt100', code: "addstr('héllo, 世界 👋');\n" };

describe('a link', () => {
  const STORED =
    '#program=1.eJyrVipJLcpVslIqKzE0MFDSUUrOT0lVslJKTEkpLinSUM84vDInJ19H4cmOac-n9ih8mD-xW13TOiZPqRYAUAMWCQ';
  const holding = (json: string) => `#program=1.${deflateSync(json).toString('base64url')}`;

  test('of version 1 opens', async () => {
    expect(await readLink(STORED)).toEqual({ ...program, language: 'ts' });
  });

  test('of version 2 opens, and is what C and Python are shared in', async () => {
    const stored = '#program=2.eJyrVspJzEsvTUxPVbJSSlbSUSpJLcoFMivAtI5Scn4KSCYzr0QhNzEzT6MsPzNFU6G6VqkWACmxEuw';
    const inC = { language: 'c', term: 'xterm', code: 'int main(void) {}' };
    expect(await readLink(stored)).toEqual(inC);
    const link = await writeLink({ ...inC, language: 'python' });
    expect([link.slice(0, 11), await readLink(link)]).toEqual(['#program=2.', { ...inC, language: 'python' }]);
    await expect(
      readLink(holding('{"language":"cobol","term":"vt100","code":""}').replace('=1', '=2')),
    ).rejects.toThrow('damaged');
  });

  test('gives back what went in, and needs no escaping in an address', async () => {
    const odd = { language: 'ts', term: 'xterm', code: '\0\ud800 </script>\r\n'.repeat(500) };
    const link = await writeLink(odd);
    expect(link).toMatch(/^#program=1\.[\w-]+$/);
    expect(await readLink(link)).toEqual(odd);
  });

  test('cut short anywhere is called damaged', async () => {
    for (let length = '#program='.length; length < STORED.length; length++) {
      await expect(readLink(STORED.slice(0, length))).rejects.toThrow('damaged');
    }
  });

  test('with a character changed never opens as another program', async () => {
    for (let at = '#program=1.'.length; at < STORED.length; at++) {
      const changed = STORED.slice(0, at) + (STORED[at] === 'A' ? 'B' : 'A') + STORED.slice(at + 1);
      const result = await readLink(changed).catch((error) => error.message);
      expect([{ ...program, language: 'ts' }, expect.stringContaining('damaged')]).toContainEqual(result);
    }
  });

  test.each(['null', '[', '{"term":"vt100","code":1}', '{"term":"nonesuch","code":""}'])(
    'that holds %s is called damaged',
    (json) => expect(readLink(holding(json))).rejects.toThrow('damaged'),
  );

  test('of a later version says so', async () => {
    await expect(readLink('#program=3.AAAA')).rejects.toThrow('has format 3');
  });

  test('is refused if it is too long, or unpacks to too much', async () => {
    await expect(readLink(`#program=1.${'A'.repeat(32_000)}`)).rejects.toThrow('too large to open');
    const bomb = holding(JSON.stringify({ term: 'vt100', code: ' '.repeat(20_000_000) }));
    expect(bomb.length).toBeLessThan(32_000);
    await expect(readLink(bomb)).rejects.toThrow('too large to open');
  });

  test('is not made if it could not be opened', async () => {
    const noise = Array.from({ length: 12_000 }, (_, n) => Math.imul(n, 2654435761).toString(36)).join('');
    for (const code of [noise, ' '.repeat(200_000)]) {
      await expect(writeLink({ language: 'ts', term: 'vt100', code })).rejects.toThrow('too large to share');
    }
  });
});

describe('a draft', () => {
  function storageWith(items: Record<string, string>) {
    vi.stubGlobal('localStorage', {
      getItem: (key: string) => items[key] ?? null,
      setItem: (key: string, value: string) => Object.assign(items, { [key]: value }),
    });
    return items;
  }
  afterEach(() => vi.unstubAllGlobals());

  test('of version 1 opens', () => {
    storageWith({
      'webcurses.draft.lesson.hello': `{"version":1,"code":"addstr('héllo, 世界 👋');\\n","term":"vt100","solved":true}`,
    });
    expect(loadDraft('lesson.hello')).toEqual({ draft: { ...program, solved: true } });
    expect(loadDraft('playground')).toEqual({});
  });

  test.each(['{"version":2,"code":"x","term":"vt100"}', '{"version":1,"co', 'null'])(
    'that reads %s is reported, and outlives the next save',
    (stored) => {
      const items = storageWith({ 'webcurses.draft.playground': stored });
      expect(loadDraft('playground')).toEqual({ warning: expect.stringContaining('playground.unread') });
      saveDraft('playground', program);
      expect(loadDraft('playground')).toEqual({ draft: program });
      expect(items['webcurses.draft.playground.unread']).toBe(stored);
    },
  );

  test('that cannot be stored gives a warning', () => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    vi.stubGlobal('localStorage', { getItem: refuse, setItem: refuse });
    expect(loadDraft('playground')).toEqual({});
    expect(saveDraft('playground', program)).toContain('will not survive a reload');
  });
});
