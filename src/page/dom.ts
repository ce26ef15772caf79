/** Makes an element of class `webcurses-NAME` at the end of `parent`. */
export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  name: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.ownerDocument.createElement(tag);
  element.className = `webcurses-${name}`;
  return parent.appendChild(element);
}

/** Listens to a target that outlives the terminal, and returns "stop". */
export function listen<Type extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Type) => void,
): () => void {
  target.addEventListener(type, listener as EventListener);
  return () => target.removeEventListener(type, listener as EventListener);
}

/** The window that holds `node` now, which after a move into a frame is not this script's. */
export const windowOf = (node: Node): typeof window => node.ownerDocument?.defaultView ?? window;

const MARKER = 'webcurses-marker';

/**
 * Calls `listener` whenever `parent` is next put in a document, which only a custom element hears of. Returns that
 * element: an unseen dot inside `parent`.
 */
export function onConnect(parent: Element | ShadowRoot, listener: () => void): HTMLElement {
  // An extension's content script has no custom elements, and a page may load this module twice.
  if (globalThis.customElements && !customElements.get(MARKER)) {
    customElements.define(
      MARKER,
      class extends HTMLElement {
        connectedCallback(): void {
          this.dispatchEvent(new Event('connect'));
        }
      },
    );
  }
  const marker = parent.appendChild(document.createElement(MARKER));
  marker.className = MARKER;
  marker.style.cssText = 'position: absolute; width: 1px; height: 1px';
  marker.addEventListener('connect', listener);
  return marker;
}

export const hasFocus = (element: Element | undefined): boolean =>
  !!element && (element.getRootNode() as Document).activeElement === element;

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
