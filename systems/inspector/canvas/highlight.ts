import { Camera, Position } from '../../../components/index.ts';
import type { Entity, Vector, World } from '../../../src/index.ts';
import { pictureToClient } from '../../dom/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { element } from '../element.ts';
import { shapePath } from './shape-path.ts';

const SVG = 'http://www.w3.org/2000/svg';
/** So short that a wrapping world shows both its ends in the same copy. */
const NUDGE = 1e-3;

function addSvg(parent: Element, tag: string, attributes: Record<string, string> = {}): Element {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return parent.appendChild(made);
}

/** Outlines an entity. It lies over the canvas and not in it, so filters and screenshots never see it. */
export class Highlight {
  readonly root: HTMLElement = element('div', { className: 'highlight', hidden: true });
  readonly #svg = addSvg(this.root, 'svg', { preserveAspectRatio: 'none' });
  readonly #shape = addSvg(addSvg(this.#svg, 'g'), 'path', {
    id: 'shape',
    'vector-effect': 'non-scaling-stroke',
  });
  readonly #centre = addSvg(this.#svg, 'circle', { r: '3' });
  readonly #world: World;
  readonly #render: RenderApi;

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#render = render;
    // Bright over dark, so that it shows on any colour.
    addSvg(this.#svg, 'use', { href: '#shape' });
  }

  /** Shows an entity as this camera sees it, or nothing if it has no place. */
  show(entity: Entity, camera: Entity): void {
    const [world, render] = [this.#world, this.#render];
    this.root.hidden = !world.has(entity, Position);
    if (this.root.hidden) return;

    const matrix = render.drawnMatrix(entity);
    const isInWorld = render.layerOf(entity).space === 'world';
    const onScreen = (x: number, y: number): Vector => {
      const point = matrix.apply({ x, y });
      return isInWorld ? render.toScreen(point, world.has(camera, Camera) ? camera : undefined) : point;
    };
    const { x, y } = onScreen(0, 0);
    const axes = [onScreen(NUDGE, 0), onScreen(0, NUDGE)].flatMap((end) => [
      (end.x - x) / NUDGE,
      (end.y - y) / NUDGE,
    ]);
    const path = shapePath(world, render, entity);
    this.root.hidden = ![x, y, ...axes].every(Number.isFinite) || /NaN|Infinity/.test(path);
    if (this.root.hidden) return;

    const { screen } = render.renderer;
    const toClient = pictureToClient(render.canvas, screen);
    // Sized as it is shown and not scaled, so that its lines keep their width.
    const scale = Math.hypot(toClient.a, toClient.b);
    this.root.hidden = !(scale > 0) || render.canvas.offsetWidth === 0;
    if (this.root.hidden) return;
    const pageZoom = this.root.currentCSSZoom ?? 1;
    Object.assign(this.root.style, {
      width: `${screen.width * scale}px`,
      height: `${screen.height * scale}px`,
      transform: `scale(${1 / pageZoom}) ${toClient.scale(1 / scale)}`,
    });
    this.#svg.setAttribute('viewBox', `0 0 ${screen.width} ${screen.height}`);
    this.#shape.setAttribute('d', path);
    this.#shape.setAttribute('transform', `matrix(${axes} ${x} ${y})`);
    this.#centre.setAttribute('transform', `translate(${x} ${y})`);
  }
}
