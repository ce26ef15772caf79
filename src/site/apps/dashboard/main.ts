// A dashboard for a fleet of servers. The panes go on updating under the dialog, because each is a panel.
import * as c from 'webcurses';
import { run } from 'webcurses/run';
import { Dashboard } from './dashboard.ts';
import { startColours } from './pane.ts';

const TICK_MS = 700;

run(async () => {
  c.initscr();
  c.cbreak();
  c.noecho();
  c.keypad(c.stdscr, true);
  startColours();
  // Dragging needs presses, motion and releases as they happen, not gathered into clicks.
  c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
  c.mouseinterval(0);

  const dashboard = new Dashboard();
  let due = performance.now() + TICK_MS;
  while (dashboard.running) {
    dashboard.draw();
    c.timeout(Math.max(0, Math.ceil(due - performance.now())));
    const key = await c.getch();
    if (key === c.ERR) {
      dashboard.tick();
      due = performance.now() + TICK_MS;
    } else dashboard.handle(key);
  }
});
