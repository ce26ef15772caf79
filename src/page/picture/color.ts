/** Red, green and blue as 0xRRGGBB, and an opacity from 0 to 1. */
export interface Color {
  rgb: number;
  alpha: number;
}

export const BLACK = 0x000000;
export const WHITE = 0xffffff;

const channels = (rgb: number): number[] => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
const pack = ([red, green, blue]: number[]): number => (red << 16) | (green << 8) | blue;

export const toCss = (rgb: number, alpha = 1): string =>
  `#${(rgb * 256 + Math.round(alpha * 255)).toString(16).padStart(8, '0')}`;

let canvas: CanvasRenderingContext2D | null | undefined;

/** Reads a colour in any notation that the browser knows. */
export function parseColor(css: string | undefined): Color | undefined {
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas || !css) return undefined;
  // What is not a colour leaves the gradient in place.
  canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0);
  canvas.fillStyle = css;
  const plain: unknown = canvas.fillStyle;
  if (typeof plain !== 'string') return undefined;
  if (plain.startsWith('#')) return { rgb: Number.parseInt(plain.slice(1), 16), alpha: 1 };
  if (plain.startsWith('rgba(')) {
    const numbers = plain.slice(5, -1).split(',').map(Number);
    return { rgb: pack(numbers), alpha: numbers[3] };
  }
  // Pixels are the last resort, since some browsers falsify them against fingerprinting.
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillRect(0, 0, 1, 1);
  const pixel = [...canvas.getImageData(0, 0, 1, 1).data];
  return { rgb: pack(pixel), alpha: pixel[3] / 255 };
}

/** What `color` looks like when it is laid over `under`. */
export function over(under: number, { rgb, alpha }: Color): number {
  const top = channels(rgb);
  return pack(channels(under).map((value, index) => Math.round(value + (top[index] - value) * alpha)));
}

function luminance(rgb: number): number {
  const [red, green, blue] = channels(rgb).map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Close to WCAG's contrast ratio: from 1 for equal colours to 21 for black and white. */
export function contrast(one: number, other: number): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const isLight = (rgb: number): boolean => contrast(rgb, BLACK) > contrast(rgb, WHITE);
