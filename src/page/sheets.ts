// Styles go in constructed stylesheets, which unlike <style> elements need no leave from a Content-Security-Policy.
// Such a sheet belongs to one document and applies to one tree, so it must follow its elements wherever they are put.
import { onConnect, windowOf } from './dom.ts';

export interface Sheet {
  replace(css: string): void;
  remove(): void;
}

/** Applies `css` to whichever document or shadow root holds `parent`, now and after any move. */
export function attachSheet(parent: Element | ShadowRoot, css: string): Sheet {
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
    replace(css);
    root.adoptedStyleSheets &&= [...root.adoptedStyleSheets, sheet];
  }

  function replace(text: string): void {
    css = text;
    sheet?.replaceSync(`${css} .webcurses-marker { display: none !important }`);
  }

  const marker = onConnect(parent, follow);
  // A page that assigns its own list of sheets drops this one, and the marker then shows.
  const observer = new ResizeObserver(() => requestAnimationFrame(follow));
  observer.observe(marker);
  follow();

  return {
    replace,
    remove() {
      observer.disconnect();
      marker.remove();
      leave();
    },
  };
}
