// The allow-list of the vector route. Pixi cuts curves into segments once, whatever the zoom; overlaps the
// triangles of a stroke; guesses at holes; bakes gradients into small textures; and has no masks, clips or
// group opacity. What it does draw as a browser would is a simple polygon in one colour.

import { Color, GraphicsContext, GraphicsPath, Matrix, Polygon } from 'pixi.js';
import { outlineFault } from '../../src/geometry/index.ts';
import type { Vector } from '../../src/index.ts';
import { SVG_NAMESPACE, type SvgFile } from './files/read-svg.ts';

const SHARED = ['id', 'fill', 'fill-opacity', 'fill-rule'];
const ATTRIBUTES = new Map([
  ['svg', [...SHARED, 'version', 'width', 'height', 'viewBox']],
  ['g', [...SHARED, 'transform']],
  ['rect', [...SHARED, 'transform', 'x', 'y', 'width', 'height']],
  ['polygon', [...SHARED, 'transform', 'points']],
  ['path', [...SHARED, 'transform', 'd']],
]);
const UNSEEN = new Set(['title', 'desc', 'metadata']);
const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:\s*,)?/g;
/** Past this many corners, one textured quad is the cheaper way. */
const MAX_CORNERS = 1000;

/** What an element inherits. */
interface Inherited {
  readonly matrix: Matrix;
  readonly fill: string;
  readonly alpha: number;
}

class Unsupported extends Error {}

/** The file as Pixi geometry in its own pixels or, if it needs the browser's rasteriser, the reason why. */
export function flatPolygons({ root, width, height }: SvgFile): GraphicsContext | string {
  const context = new GraphicsContext();
  const isInside = ({ x, y }: Vector): boolean =>
    x > -1e-3 && y > -1e-3 && x < width + 1e-3 && y < height + 1e-3;
  let corners = 0;

  const visit = (element: Element, inherited: Inherited): void => {
    if (UNSEEN.has(element.localName)) return;
    checkNames(element, root);
    const own = inherit(element, inherited);
    if (element === root || element.localName === 'g') {
      for (const child of element.children) visit(child, own);
      return;
    }
    if (element.firstElementChild) throw new Unsupported(`elements inside <${element.localName}>`);
    if (own.fill === 'none') return;
    const points = cornersOf(element).map((point) => own.matrix.apply(point));
    corners += points.length;
    if (corners > MAX_CORNERS) throw new Unsupported(`more than ${MAX_CORNERS} corners`);
    if (outlineFault(points)) throw new Unsupported('an outline that is not a simple polygon');
    if (!points.every(isInside)) throw new Unsupported('a shape that is cut off by the edge');
    context.poly(points).fill({ color: colorOf(own.fill), alpha: own.alpha });
  };

  try {
    visit(root, { matrix: viewBoxMatrix(root, width, height), fill: 'black', alpha: 1 });
    return context;
  } catch (error) {
    context.destroy();
    if (error instanceof Unsupported) return `the file uses ${error.message}`;
    throw error;
  }
}

function checkNames(element: Element, root: Element): void {
  const allowed = ATTRIBUTES.get(element.localName);
  if (
    !allowed ||
    element.namespaceURI !== SVG_NAMESPACE ||
    (element.localName === 'svg' && element !== root)
  ) {
    throw new Unsupported(`<${element.nodeName}>`);
  }
  for (const { name } of element.attributes) {
    if (!allowed.includes(name) && !name.startsWith('xmlns'))
      throw new Unsupported(`${name} on <${element.nodeName}>`);
  }
}

function viewBoxMatrix(root: SVGSVGElement, width: number, height: number): Matrix {
  if (!root.hasAttribute('viewBox')) return new Matrix();
  const box = root.viewBox.baseVal;
  const scale = width / box?.width;
  if (!(Math.abs(box?.height * scale - height) < 1e-3))
    throw new Unsupported('a viewBox of other proportions');
  return new Matrix(scale, 0, 0, scale, -box.x * scale, -box.y * scale);
}

function inherit(element: Element, parent: Inherited): Inherited {
  const matrix = parent.matrix.clone();
  if (element instanceof SVGGraphicsElement) {
    for (const { matrix: m } of element.transform.baseVal)
      matrix.append(new Matrix(m.a, m.b, m.c, m.d, m.e, m.f));
  }
  const alpha = Math.min(1, Math.max(0, numberOf(element, 'fill-opacity', parent.alpha)));
  return { matrix, fill: element.getAttribute('fill') ?? parent.fill, alpha };
}

function numberOf(element: Element, name: string, fallback = 0): number {
  const text = element.getAttribute(name);
  if (text === null) return fallback;
  if (/^-?(\d+(\.\d+)?|\.\d+)$/.test(text)) return Number(text);
  throw new Unsupported(`${name}="${text.slice(0, 40)}"`);
}

function colorOf(fill: string): Color {
  const unsupported = new Unsupported(`fill="${fill.slice(0, 40)}"`);
  if (!/^(#[\da-f]{3}|#[\da-f]{6}|[a-z]+)$/i.test(fill) || !CSS.supports('color', fill)) throw unsupported;
  try {
    const color = new Color(fill);
    if (color.alpha === 1) return color;
  } catch {
    // A keyword that only a browser knows, such as currentColor.
  }
  throw unsupported;
}

function cornersOf(element: Element): Vector[] {
  if (element instanceof SVGPolygonElement) return [...element.points].map(({ x, y }) => ({ x, y }));
  if (element.localName === 'path') return pathCorners(element.getAttribute('d') ?? '');
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(element, name));
  if (width <= 0 || height <= 0) throw new Unsupported('a <rect> with no area');
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

function pathCorners(data: string): Vector[] {
  const unsupported = new Unsupported('a <path> with curves or several subpaths');
  // With each number as a #: a move, then whole pairs for lines, and single numbers for H and V.
  const grammar = data.replace(NUMBER, '#').replace(/\s/g, '');
  if (grammar.length > 3 * MAX_CORNERS || !/^m(##)+(l(##)+|[hv]#+)*z?$/i.test(grammar)) throw unsupported;
  if (data.includes('#') || /,\s*([a-z]|$)/i.test(data)) throw unsupported;
  const shape = new GraphicsPath(data).shapePath.shapePrimitives[0]?.shape;
  const flat = shape instanceof Polygon ? shape.points : [];
  return Array.from({ length: flat.length / 2 }, (_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1] }));
}
