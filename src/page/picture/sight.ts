import { listen } from '../dom.ts';

/** Tells `listener` whether `element` is in view: after the next frame, when that changes, and when the tab hides or shows. Returns "stop". */
export function watchSight(element: Element, view: typeof window, listener: (inView: boolean) => void): () => void {
  let inView = false;
  const observer = new view.IntersectionObserver((changes) => {
    inView = changes[changes.length - 1].isIntersecting;
    listener(inView);
  });
  observer.observe(element);
  const stopListening = listen(view.document, 'visibilitychange', () => listener(inView));
  return () => {
    observer.disconnect();
    stopListening();
  };
}
