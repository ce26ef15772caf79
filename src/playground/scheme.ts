// Pages choose their colour scheme in many ways, and in all of them light text means a dark page.

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

function isLight(colour: string): boolean {
  // A canvas reads every form in which CSS can write a colour.
  pen ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pen) return false;
  pen.globalCompositeOperation = 'copy';
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 128;
}

/** Keeps the class `dark` on `root` while its inherited colour is light. Its transition of `color` tells of changes. */
export function followScheme(root: HTMLElement): void {
  const update = (): void => void root.classList.toggle('dark', isLight(getComputedStyle(root).color));
  root.addEventListener('transitionend', update);
  // This is called when the element is first shown, and each time that it is shown again.
  new ResizeObserver(update).observe(root);
}
