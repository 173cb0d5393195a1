// The one mapping between an element and client coordinates, in which pointer events arrive.

import type { Vector } from '../../src/index.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

type ClientPoint = Pick<MouseEvent, 'clientX' | 'clientY'>;

const PROBE = 'bolide-probe';
/** Probes lie at least this many pixels apart, because some browsers round their answers. */
const MIN_SPREAD = 128;
/** Results are rounded to one over this, which hides the rounding errors of the matrices. */
const PRECISION = 1024;

/** Clockwise from the top left. */
const cornersOf = (x: number, y: number, width: number, height: number): Vector[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

function project(matrix: DOMMatrix, point: Vector): Vector {
  const { x, y, w } = matrix.transformPoint(point);
  return { x: x / w, y: y / w };
}

/** The projective map from the unit square to four corners. */
function squareTo([a, b, c, d]: readonly Vector[]): DOMMatrix {
  const [sumX, sumY] = [a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y];
  const area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const g = (sumX * (d.y - c.y) - sumY * (d.x - c.x)) / area;
  const h = (sumY * (b.x - c.x) - sumX * (b.y - c.y)) / area;
  const column = ({ x, y }: Vector, k: number): number[] => [x - a.x + k * x, y - a.y + k * y, 0, k];
  return new DOMMatrix([...column(b, g), ...column(d, h), 0, 0, 1, 0, a.x, a.y, 0, 1]);
}

/**
 * Asks the browser where client points lie in an element's padding box. An event's `offsetX` and `offsetY` are the
 * only common API that undoes every transform above an element, so this sends the element events of a private type.
 */
function probe(element: HTMLElement, points: readonly Vector[]): Vector[] {
  const zoom = element.currentCSSZoom ?? 1;
  const found: Vector[] = [];
  const read = (event: Event): void => {
    const { offsetX, offsetY } = event as PointerEvent;
    found.push({ x: offsetX / zoom + element.clientLeft, y: offsetY / zoom + element.clientTop });
  };
  element.addEventListener(PROBE, read);
  for (const { x, y } of points) element.dispatchEvent(new PointerEvent(PROBE, { clientX: x, clientY: y }));
  element.removeEventListener(PROBE, read);
  return found;
}

/** From CSS pixels of an element's border box to client coordinates, through all transforms and zoom. */
function boxToClient(element: HTMLElement): DOMMatrix {
  const { x, y, width, height } = element.getBoundingClientRect();
  const spread = Math.round(Math.max(MIN_SPREAD, Math.min(width, height) / 2));
  const [left, top] = [Math.round(x + (width - spread) / 2), Math.round(y + (height - spread) / 2)];
  const inBox = probe(element, cornersOf(left, top, spread, spread));
  const rough = new DOMMatrix([spread, 0, 0, spread, left, top]).multiply(squareTo(inBox).inverse());

  // The bounding rectangle is exact, so fitting the result to it removes the browser's rounding.
  const shown = cornersOf(0, 0, element.offsetWidth, element.offsetHeight).map((at) => project(rough, at));
  const [xs, ys] = [shown.map((at) => at.x), shown.map((at) => at.y)];
  const [minX, minY] = [Math.min(...xs), Math.min(...ys)];
  const ratio = (size: number, roughSize: number): number =>
    size > 0 && roughSize > 0 ? size / roughSize : 1;
  const [scaleX, scaleY] = [ratio(width, Math.max(...xs) - minX), ratio(height, Math.max(...ys) - minY)];
  return new DOMMatrix([scaleX, 0, 0, scaleY, x - minX * scaleX, y - minY * scaleY]).multiply(rough);
}

/** The size at which `object-fit` shows a canvas's pixels in its content box. */
function fittedSize(fit: string, { width, height }: Size, box: Size): Size {
  const ratios = [box.width / width, box.height / height];
  const contain = Math.min(...ratios);
  const scale = { contain, cover: Math.max(...ratios), none: 1, 'scale-down': Math.min(contain, 1) }[fit];
  return scale === undefined ? box : { width: width * scale, height: height * scale };
}

/** One axis of a computed `object-position`, such as `calc(100% - 8px)`, in pixels. */
function positionOf(text: string, freeSpace: number): number {
  const terms = text.replaceAll('- ', '-').match(/-?[\d.]+(e[+-]?\d+)?(%|px)/g) ?? [];
  const pixels = (term: string): number =>
    Number.parseFloat(term) * (term.endsWith('%') ? freeSpace / 100 : 1);
  return terms.reduce((sum, term) => sum + pixels(term), 0);
}

/** From the picture on a canvas, which is `screen` units in size, to client coordinates. */
export function pictureToClient(canvas: HTMLCanvasElement, screen: Size): DOMMatrix {
  const style = getComputedStyle(canvas);
  const [left, right, top, bottom] = (['Left', 'Right', 'Top', 'Bottom'] as const).map(
    (side) => Number.parseFloat(style[`border${side}Width`]) + Number.parseFloat(style[`padding${side}`]),
  );
  const box = { width: canvas.offsetWidth - left - right, height: canvas.offsetHeight - top - bottom };
  const { width, height } = fittedSize(style.objectFit, canvas, box);
  const [across = '', down = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return boxToClient(canvas)
    .translate(left + positionOf(across, box.width - width), top + positionOf(down, box.height - height))
    .scale(width / screen.width, height / screen.height);
}

/** Asking the browser is slow, and a still pointer's last event is located again in every step and frame. */
const located = new WeakMap<ClientPoint, { element: Element; layout: string; point: Vector }>();

/**
 * Where an event lies in an element's border box or, given `screen`, in the picture of that size on a canvas. It is
 * NaN on a canvas that is not shown.
 */
export function fromClient(event: ClientPoint, element: HTMLElement, screen?: Size): Vector {
  const { clientX, clientY } = event;
  const { x, y, width, height } = element.getBoundingClientRect();
  const layout = [clientX, clientY, x, y, width, height, screen?.width, screen?.height].join();
  const last = located.get(event);
  if (last?.element === element && last.layout === layout) return { ...last.point };

  const toClient = screen ? pictureToClient(element as HTMLCanvasElement, screen) : boxToClient(element);
  const exact = project(toClient.inverse(), { x: clientX, y: clientY });
  // Adding 0 turns -0 into 0.
  const round = (value: number): number => Math.round(value * PRECISION) / PRECISION + 0;
  const point = { x: round(exact.x), y: round(exact.y) };
  located.set(event, { element, layout, point });
  return { ...point };
}
