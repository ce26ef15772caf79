// The options lab: passes each switch to the program, and has it do something that shows the difference.
import { mount, type Session } from 'webcurses/page';
import { byId } from '../shell/dom.ts';
import { look } from '../shell/look.ts';
import { showReadout } from '../shell/readout.ts';
import { ACTIONS, OPTIONS, type Option, setting } from './program/commands.ts';
import { showRefresh } from './wire.ts';

type Action = keyof typeof ACTIONS;
type Control = HTMLInputElement | HTMLSelectElement;

const ROWS = 12;
const DEMONSTRATIONS: Record<string, Action | undefined> = {
  idlok: 'log',
  idcok: 'insert',
  scrollok: 'log',
  setscrreg: 'log',
  clearok: 'insert',
  immedok: 'log',
  leaveok: 'log',
  nl: 'enter',
};
const DEEDS: Record<Action, string> = { log: 'log a line', insert: 'insert *', remove: 'delete', enter: 'Return' };

const control = (id: string): Control => byId(id) as Control;

function chosen(option: Option): number {
  const element = control(option);
  return Number(element instanceof HTMLInputElement ? element.checked : element.value);
}

const settings = (): string => OPTIONS.map((option) => setting(option, chosen(option))).join('');

/** What the user last did, as the caption of the refreshes that follow. */
let cause = '';

function start(): Session {
  const term = control('profile').value;
  const started = mount(byId('terminal'), {
    ...look,
    worker: () => new Worker(new URL('./program/main.ts', import.meta.url), { type: 'module' }),
    label: "The lab's program",
    fontSize: 19,
    rows: ROWS,
    cols: 54,
    term,
    baud: Number(control('baud').value) || undefined,
  });
  const starting = `start on ${term}`;
  cause = starting;
  showReadout(started);
  started.send(settings());
  started.terminal.onData(() => {
    cause = 'a key';
  });
  // Starting takes several writes, which are shown as one.
  const startup: number[] = [];
  let shown: HTMLElement | undefined;
  started.addEventListener('output', ({ detail }) => {
    if (cause === starting) {
      shown?.remove();
      startup.push(...detail);
    }
    shown = showRefresh(cause, cause === starting ? Uint8Array.from(startup) : detail, term, ROWS);
  });
  started.addEventListener('exit', ({ detail }) => {
    if (detail === 130) session = start();
  });
  return started;
}

let session = start();

byId('switches').addEventListener('change', ({ target }) => {
  const option = OPTIONS.find((name) => name === (target as Control).id);
  if (!option) {
    session = start();
    return;
  }
  const value = chosen(option);
  const action = DEMONSTRATIONS[option];
  cause = action ? `${option} ${value ? 'on' : 'off'}: ${DEEDS[action]}` : `${option}(${value})`;
  session.send(setting(option, value) + (action ? ACTIONS[action] : ''));
});

for (const button of byId('actions').querySelectorAll('button')) {
  button.addEventListener('click', () => {
    cause = DEEDS[button.value as Action];
    session.send(ACTIONS[button.value as Action]);
  });
}
