import type { Terminal } from '@xterm/xterm';
import { cellSize } from '../xterm/cell-size.ts';

/**
 * Returns a function that shows text in the making, or with '' hides it. The text starts at the cursor, and moves left,
 * wraps and moves up as far as it must to stay on the screen.
 */
export function compositionView(terminal: Terminal, screen: HTMLElement): (text: string) => void {
  const view = screen.querySelector('.composition-view') as HTMLElement;
  const textarea = terminal.textarea as HTMLTextAreaElement;

  function place(): void {
    if (!view.textContent) return;
    const { cursorX, cursorY } = terminal.buffer.active;
    const { fontFamily, fontSize } = terminal.options;
    const cell = cellSize(terminal);
    const font = { fontFamily, fontSize: `${fontSize}px`, lineHeight: `${cell.height}px` };
    Object.assign(view.style, font, { maxWidth: `${screen.offsetWidth}px` });
    const { offsetWidth: width, offsetHeight: height } = view;
    const corner = {
      left: `${Math.min(cursorX * cell.width, screen.offsetWidth - width)}px`,
      top: `${Math.min(cursorY * cell.height, screen.offsetHeight - height)}px`,
    };
    Object.assign(view.style, corner);
    // The system shows its candidates beside the text in the field.
    Object.assign(textarea.style, font, corner, { width: `${width}px`, height: `${height}px` });
  }

  terminal.onCursorMove(place);
  terminal.onRender(place);
  return (text) => {
    if (text === view.textContent) return;
    view.textContent = text;
    view.classList.toggle('active', text !== '');
    if (text && terminal.options.scrollOnUserInput) terminal.scrollToBottom();
    place();
  };
}
