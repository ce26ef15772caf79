import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modulesBeside } from '../../src/node/python-files.ts';
import { folderWith } from './support.ts';

test('a program brings the modules, packages and named folders beside it, and nothing else', () => {
  const brought = [
    ...['rules.py', 'cards/__init__.py', 'cards/art/ace.txt', 'cards-1.0.dist-info/METADATA'],
    ...['levels/one.py', 'sounds/beep.py', 'vendor/pick/__init__.py'],
  ];
  const left = [
    ...['notes.txt', '.secret.py', 'cards/.env', 'cards/__pycache__/a.pyc', 'levels/draft.txt', 'taxes/2020.py'],
    ...['env/pyvenv.cfg', 'env/__init__.py', 'node_modules/x/a.py'],
  ];
  const folder = folderWith({
    ...Object.fromEntries([...brought, ...left].map((name) => [name, ''])),
    'game.py': '# Not for taxes\nimport os, sounds.beep\nfrom levels import one\nsys.path.append("./vendor")',
  });
  symlinkSync(folder, join(folder, 'cards/loop'), 'junction');
  const found = modulesBeside(join(folder, 'game.py'));
  expect([...found.keys()].sort()).toEqual(brought.sort());
  expect(found.get('levels/one.py')).toBe(join(folder, 'levels', 'one.py'));
});
