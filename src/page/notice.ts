/** Shows a message over the foot of a terminal, without touching the program's screen, until it is clicked away. */
export function showNotice(terminal: HTMLElement, message: string): void {
  terminal.querySelector('[data-notice]')?.remove();
  const notice = terminal.ownerDocument.createElement('aside');
  notice.dataset.notice = '';
  notice.role = 'alert';
  notice.textContent = `${message} ✕`;
  notice.style.cssText =
    'position:absolute;inset:auto 0 0;z-index:20;padding:6px 10px;font:14px system-ui;color:#000;background:#fd6;cursor:pointer';
  notice.addEventListener('pointerdown', () => notice.remove());
  terminal.append(notice);
}
