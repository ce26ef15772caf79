// Records the system's terminfo entries, and what its ncurses makes of them: node test/recorded/terminfo/record.mjs
// Needs a C compiler, libncurses-dev and ncurses-term.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { compileC, cString, scratchPath } from '../../ncurses/cc.mjs';

const TERMS = 'vt100 xterm xterm-256color xterm-direct vt52 wy50 linux screen tmux-256color ansi'.split(' ');
const run = (command, args, env) => execFileSync(command, args, { encoding: 'latin1', env, stdio: 'pipe' });

function save(file, object) {
  const lines = Object.entries(object).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
  writeFileSync(new URL(file, import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
}

function compiled(term, folders = run('infocmp', ['-D']).trim().split('\n')) {
  return readFileSync(folders.map((folder) => `${folder}/${term[0]}/${term}`).find(existsSync)).toString('base64');
}

const entries = Object.fromEntries(
  TERMS.map((term) => [term, { text: run('infocmp', ['-x', term]), compiled: compiled(term) }]),
);

const family = String.raw`child|kid|a child, with a comma in its description,
	use=left, cols#0x84, bel@, .home=\E[H, Zn#010, use=right,
	cr=\r\0\s\^\\\,\:\e\l^?^a^\\377%^, kbs=one, kbs=two,
left|the first parent,
	am, lines#30, el@, ed=left, Zs=\E[Z, use=base,
right|the second parent,
	xenl, cols#1, lines#2, el=right, ed=right, bel=^G, cuu1=right, Zf,
base|a grandparent,
	cud1=base, el=base, cuu1@,
`;
const [familyFile, familyFolder] = [scratchPath(), scratchPath()];
writeFileSync(familyFile, family);
run('tic', ['-x', '-o', familyFolder, familyFile]);
entries.child = { text: family, compiled: compiled('child', [familyFolder]) };
save('entries.json', entries);

/** The calls with ncurses' result after each; a call's result is a number, a string, null, or what it put out. */
function record(term, opening, calls) {
  const statement = ([name, ...args]) => {
    const list = args.map((arg) => (typeof arg === 'string' ? cString(arg) : `${arg}L`));
    if (name === 'vidputs') return `vidputs(${list}, hex); puts("s");`;
    if (name === 'tgetstr') list.push(0);
    return /str$|parm$|goto$|name$/.test(name) ? `text(${name}(${list}));` : `printf("%d\\n", (int)${name}(${list}));`;
  };
  const binary = compileC(`#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <term.h>
static int hex(int byte) { return printf("%02x", byte & 255); }
static void text(const char *s) { if (!s || s == (char *)-1) puts("null"); else { while (*s) hex(*s++); puts("s"); } }
int main(void) { char *term = "${term}"; ${opening}; ${calls.map(statement).join('\n')} }`);
  const lines = run(binary, [], { NCURSES_NO_PADDING: '1' }).split('\n');
  const result = (line) =>
    line.endsWith('s') ? Buffer.from(line.slice(0, -1), 'hex').toString('latin1') : JSON.parse(line);
  return calls.map((call, at) => [...call, result(lines[at])]);
}

const each = (name, words) => words.split(' ').map((word) => [name, word]);
const expansions = `%p1%d;%p2%d %i%p1%d;%p2%d;%p3%d %i%i%p1%d %p1%d%i%p1%d %d;%d 100%% %p9%d %+%p1%d %p1%c%p2%c
  %p1%p2%+%d %p1%p2%-%d %p1%p2%*%d %p1%p2%/%d %p1%p2%m%d %p1%p2%&%d %p1%p2%|%d %p1%p2%^%d %p1%~%d %p1%!%d %p1%p2%=%d
  %p1%p2%<%d %p1%p2%>%d %p1%p2%A%d %p1%p2%O%d %p1%'%'%+%d %p1%'A'%+%c %{2147483647}%p1%+%d %p1%3d|%p2%03d %p1%:-4d|
  %p1%.3d %p1%5.2x %p1%#x %p1%#o %p1%#06X %p1%2.2X %p1%.0d %p1%Pa%ga%ga%*%d %ga%d %p1%gZ%+%PZ%gZ%d %?%p1%tyes%;!
  %?%p1%tyes%eno%;! %?%p1%{7}%=%ta%e%p1%{0}%<%tb%ec%; %?%p1%t%?%p2%t1%e2%;%e%?%p2%t3%e4%;%;. %p1%tno-end %p1%d$<5*/>`
  .split(/\s+/)
  .flatMap((text) =>
    [
      [7, 3, 1],
      [0, 0, 0],
      [-20, 6, 0],
      [300, 0, 2],
    ].map((args) => ['tparm', text, ...args, 0, 0, 0, 0, 0, 0]),
  );
const textual = ['%p1%s', '%p1%l%d', '[%p1%8s]', '[%p1%:-8.2s]'].map((text) => ['tiparm', text, 'curses']);
const termcap = ['\x1b[%d;%dH', '%p1%d;%p2%d', '%p1%c'].map((text) => ['tgoto', text, 5, 17]);
const queries = [
  ...each('tigetflag', 'am bce xon cols nope'),
  ...each('tigetnum', 'colors pairs it xmc am nope'),
  ...each('tigetstr', 'cup smcup kf1 kUP5 am nope'),
  ...each('tgetflag', 'am ut bs AX co zz'),
  ...each('tgetnum', 'Co it sg columns am zz'),
  ...each('tgetstr', 'cm cl so AF k1 ku Ss ed dl co zz'),
];
const screenQueries = ['termname', 'longname', 'termattrs', 'term_attrs', 'has_ic', 'has_il'].map((name) => [name]);
const attributes = [1 << 21, 3 << 17, 1 << 16, 0, 1 << 22, 2 ** 31 + (1 << 20), (1 << 19) + (1 << 23), 0];

const NEWTERM = 'newterm(term, fopen("/dev/null", "w"), stdin)';
const calls = { language: record('xterm', 'setupterm(term, 1, 0)', [...expansions, ...textual, ...termcap]) };
for (const term of TERMS) {
  calls[term] = {
    bare: record(term, 'tgetent(0, term)', queries),
    screen: record(term, NEWTERM, screenQueries),
    video: record(
      term,
      NEWTERM,
      attributes.map((attrs) => ['vidputs', attrs]),
    ),
  };
}
save('calls.json', calls);
