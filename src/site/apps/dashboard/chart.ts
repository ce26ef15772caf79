// One host's recent load, as bars an eighth of a cell fine.
import * as c from 'webcurses';
import { BUSY, type Host, loadOf } from './fleet.ts';
import { ACCENT, BAD, GOOD, type Pane } from './pane.ts';

const EIGHTHS = ' ▁▂▃▄▅▆▇█';

export function drawChart(pane: Pane, host: Host): void {
  const [rows, cols] = pane.inside;
  c.werase(pane.win);
  pane.frame(`${host.name} ${host.address}:${host.port}`);
  pane.write(rows + 1, Math.max(1, cols - 11), ` load ${`${loadOf(host)}%`.padStart(4)} `);

  const loads = host.loads.slice(-cols);
  loads.forEach((load, index) => {
    const colour = load >= BUSY ? BAD : load >= 60 ? ACCENT : GOOD;
    const height = Math.round((load / 100) * rows * 8);
    for (let row = 0; 8 * row < height; row++) {
      pane.write(rows - row, 1 + cols - loads.length + index, EIGHTHS[Math.min(8, height - 8 * row)], colour);
    }
  });
}
