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

export const hasFocus = (element: Element | undefined): boolean =>
  !!element && (element.getRootNode() as Document).activeElement === element;

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
