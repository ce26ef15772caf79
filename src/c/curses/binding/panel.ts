// The imports of panel.h.
import * as library from '../../../panel/index.ts';
import type { Imports } from '../../runtime/machine.ts';
import { Handles } from './handles.ts';
import { between, giving, on } from './shapes.ts';
import type { State } from './state.ts';

export function panelImports({ machine, windows, screens }: State): Imports {
  const { new_panel, del_panel, update_panels, top_panel, bottom_panel, hide_panel, panel_hidden } = library;
  const { move_panel, replace_panel, panel_window, panel_above, panel_below, ground_panel, ceiling_panel } = library;
  const { set_panel_userptr, panel_userptr } = library;
  const panels = new Handles<library.PANEL>(machine, (panel) => [windows.update(panel_window(panel))]);
  return {
    update_panels,
    del_panel: (panel) => panels.free(panel, del_panel),
    ...panels.changedBy({ ...on(panels, { move_panel }), ...between(panels, windows, { replace_panel }) }),
    ...on(panels, { top_panel, bottom_panel, hide_panel, panel_hidden, set_panel_userptr, panel_userptr }),
    ...giving(windows, panels, { new_panel }),
    ...giving(panels, windows, { panel_window }),
    ...giving(panels, panels, { panel_above, panel_below }),
    ...giving(screens, panels, { ground_panel, ceiling_panel }),
  };
}
