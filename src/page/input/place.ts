// Finds a pointer's place on the screen, however the page has scaled, zoomed, turned or tilted it. No API gives an
// element's whole transform, but where its four corners have gone settles it.
import { addElement } from '../dom.ts';

export interface Point {
  x: number;
  y: number;
}

export type Pointer = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Gives a pointer's place in the screen's own pixels. It may lie outside the screen. */
export type Locate = (pointer: Pointer) => Point;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;

/** Where `point` lies in a rectangle, from 0 to 1 each way, given the rectangle's corners as seen, in reading order. */
export function withinCorners([origin, right, below, opposite]: Point[], point: Point): Point {
  const [across, down] = [minus(right, origin), minus(below, origin)];
  function alongEdges(place: Point): Point {
    const offset = minus(place, origin);
    return { x: cross(offset, down) / cross(across, down), y: cross(across, offset) / cross(across, down) };
  }
  // Without perspective the opposite corner is at 1, 1. With it, each corner has a weight, which this divides out.
  const [{ x, y }, far] = [alongEdges(point), alongEdges(opposite)];
  const total = x / far.x + y / far.y + (1 - x - y) / (far.x + far.y - 1);
  return { x: x / far.x / total, y: y / far.y / total };
}

/** Browsers from before `zoom` was standard leave it out of an element's boxes, though not out of the pointer's place. */
function hiddenZoom(element: Element): number {
  if ('currentCSSZoom' in Element.prototype) return 1;
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return (Number(getComputedStyle(element).zoom) || 1) * (parent ? hiddenZoom(parent) : 1);
}

export function pointerLocator(screen: HTMLElement): Locate {
  const marks = [0, 1, 2, 3].map((corner) => {
    const mark = addElement(screen, 'span', 'corner');
    mark.style.cssText = `all: initial; position: absolute; left: ${100 * (corner % 2)}%; top: ${corner < 2 ? 0 : 100}%`;
    return mark;
  });
  return ({ clientX, clientY }) => {
    const zoom = hiddenZoom(screen);
    const corners = marks.map((mark) => mark.getBoundingClientRect());
    const { x, y } = withinCorners(corners, { x: clientX / zoom, y: clientY / zoom });
    return { x: x * screen.offsetWidth, y: y * screen.offsetHeight };
  };
}
