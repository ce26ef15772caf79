// Times a program on webcurses. Its calls are laid out on a flat tape, and played by a switch with a direct call of
// each function, so that the player's own cost is small, as it is in C.
import { Player, withScreen } from './product.mjs';
import { signatures } from './signatures.mjs';

const names = Object.keys(signatures);
const players = new WeakMap();

function caseFor(name, index) {
  const { result, kinds } = signatures[name];
  const read = { h: 'handles[tape[at++]] ?? null', H: 'tape[at++].map((id) => handles[id])', o: [] };
  const call = `${name}(${[...kinds].flatMap((kind) => read[kind] ?? 'tape[at++]')})`;
  return `case ${index}: ${result === 'n' ? `handles.push(${call})` : call}; break;`;
}

function tapePlayer(api) {
  const loop = `for (let at = 0; at < tape.length; ) switch (tape[at++]) { ${names.map(caseFor).join('\n')} }`;
  return new Function(names, `return (tape, handles) => { ${loop} }`)(...names.map((name) => api[name]));
}

/** The milliseconds that the calls alone take. They may use the calls of `curses` with a fixed list of arguments. */
export function timeProduct(curses, program) {
  const time = () => {
    const player = new Player({ '.': curses });
    if (!players.has(curses)) players.set(curses, tapePlayer(player.api));
    const calls = program.calls.filter(([name]) => name !== 'frame');
    const tape = calls.flatMap((call) => [names.indexOf(call[0]), ...player.prepare(call).args]);
    const start = performance.now();
    players.get(curses)(tape, player.handles);
    return performance.now() - start;
  };
  return withScreen(curses, program, () => {}, time);
}
