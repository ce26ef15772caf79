// Styles go in constructed stylesheets, which unlike <style> elements need no leave from a Content-Security-Policy.
// Such a sheet belongs to one document and applies to one tree, so it must follow its elements wherever they are put.
import { onConnect, windowOf } from './dom.ts';

/** Applies `css` to whichever document or shadow root holds `parent`, now and after any move. Returns "remove it". */
export function attachSheet(parent: Element | ShadowRoot, css: string): () => void {
  let root: Partial<DocumentOrShadowRoot> = {};
  let sheet: CSSStyleSheet;

  function leave(): void {
    root.adoptedStyleSheets &&= root.adoptedStyleSheets.filter((other) => other !== sheet);
    root = {};
  }

  function follow(): void {
    const now = marker.getRootNode() as typeof root;
    // A template's document has no window, and takes no sheets.
    if (now.adoptedStyleSheets?.includes(sheet) || !parent.ownerDocument.defaultView) return;
    leave();
    root = now;
    sheet = new (windowOf(parent).CSSStyleSheet)();
    sheet.replaceSync(`${css} .webcurses-marker { display: none !important }`);
    root.adoptedStyleSheets &&= [...root.adoptedStyleSheets, sheet];
  }

  const marker = onConnect(parent, follow);
  // A page that assigns its own list of sheets drops this one, and the marker then shows.
  const observer = new ResizeObserver(() => requestAnimationFrame(follow));
  observer.observe(marker);
  follow();

  return () => {
    observer.disconnect();
    marker.remove();
    leave();
  };
}
