// Records what the system's C library prints for seeded formats: node test/recorded/formats/record.mjs [COUNT]
// A case is [format, arguments, result]; an argument is [C type, value as text].
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { compileC, cString } from '../../ncurses/cc.mjs';

let state = 1;
function pick(items) {
  state = (state * 48271) % 0x7fffffff;
  return items[state % items.length];
}

const ints = '0 1 -1 7 8 42 -42 255 256 -129 40000 65536 2147483647 -2147483648'.split(' ');
const longs = [...ints, '4294967296', '9007199254740993', '9223372036854775807', '-9223372036854775807'];
const doubles =
  `0.0 -0.0 0.5 1.5 2.5 -0.125 0.1 0.15 0.25 1.005 9.5 99.95 999999.5 100000.0 1000000.0 0.0001 0.00009999995
  3.141592653589793 -123456.789 1.96875 1e21 1e23 1e100 5e-324 2.2250738585072014e-308 1.7976931348623157e308
  Infinity -Infinity NaN`.split(/\s+/);
const families = [
  ['d i u o x X hd hu hhd hhx', 'int', ints],
  ['ld lu llx lld zu jd to', 'long', longs],
  ['f F e E g G a A lf', 'double', doubles],
  ['f e g', 'double', doubles],
  ['s', 'char*', ['', 'a', 'curses', '100%d', null]],
  ['c', 'int', ['65', '126', '2097218']],
  ['p', 'void*', ['0', '4096']],
];

function randomCase() {
  const [conversions, type, values] = pick(families);
  const flags = pick(['', '', '-', '0', '+', ' ', '#', '-0', '+0', '#0', '+ ', "'", '-#']);
  const [width, precision] = [
    pick(['', '', '1', '6', '12', '*']),
    pick(['', '', '', '.', '.0', '.1', '.3', '.20', '.*']),
  ];
  const stars = [width, precision].filter((part) => part.includes('*')).map(() => ['int', pick(['0', '2', '9', '-7'])]);
  return [`%${flags}${width}${precision}${pick(conversions.split(' '))}`, [...stars, [type, pick(values)]]];
}

const cases = [
  [
    '%2$s %1$d %2$s',
    [
      ['int', '5'],
      ['char*', 'up'],
    ],
  ],
  [
    '%3$*1$.*2$f|',
    [
      ['int', '9'],
      ['int', '2'],
      ['double', '2.675'],
    ],
  ],
  ['%d%% of %5%', [['int', '50']]],
  ['%y stays', []],
  [
    '%lc%ls',
    [
      ['int', '28450'],
      ['wchar_t*', 'ab'],
    ],
  ],
  ['%.120f', [['double', '0.1']]],
  ...Array.from({ length: +(process.argv[2] ?? 700) }, randomCase),
];

function literal([type, value]) {
  if (value === null) return '(char*)0';
  if (type.includes('char')) return (type === 'char*' ? '' : 'L') + cString(value);
  return `(${type})${value.replace('Infinity', 'INFINITY').replace('NaN', 'NAN')}`;
}

const binary = compileC(`#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <wchar.h>
int main(void) {
  int (*volatile print)(const char *, ...) = printf;
  setlocale(LC_ALL, "C.UTF-8");
  ${cases.map(([format, args]) => `print(${[cString(`${format}\n`), ...args.map(literal)]});`).join('\n')}
}`);
const results = execFileSync(binary, { encoding: 'utf8' }).split('\n');
const lines = cases.map((entry, at) => JSON.stringify([...entry, results[at]]));
writeFileSync(new URL('glibc.json', import.meta.url), `[\n${lines.join(',\n')}\n]\n`);
