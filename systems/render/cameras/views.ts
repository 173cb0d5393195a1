import type { Renderer } from 'pixi.js';
import {
  Camera,
  Hidden,
  HiddenByParent,
  Layer,
  RenderTarget,
  Viewport,
  WrapArea,
} from '../../../components/index.ts';
import { type Entity, NO_ENTITY, type Query, type Vector, type World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  entityLabel,
  type ProblemReporter,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import type { DrawLayer } from '../layers/layers.ts';
import type { Poses } from '../poses/poses.ts';
import { CameraController } from './camera-controller.ts';
import { Shakes } from './shakes.ts';
import { View } from './view.ts';

const WHOLE_CANVAS: Viewport = { x: 0, y: 0, width: 1, height: 1 };

const byOrder = (a: View, b: View): number => a.order - b.order;

/** The views that the world's cameras and render targets ask for. */
export class Views {
  /** Back to front. If no camera draws on the canvas, the first is the view that needs none. */
  readonly all: View[] = [];
  /** Those that show on the canvas, back to front. */
  readonly onCanvas: View[] = [];
  /** Rises whenever a view comes, goes, moves or changes. */
  revision = 0;
  readonly #world: World;
  readonly #renderer: Renderer;
  readonly #pixelArt: boolean;
  readonly #viewers: Query;
  readonly #byEntity = new Map<Entity, View>();
  readonly #plain = new View(NO_ENTITY);
  readonly #shakes = new Shakes();
  /** Follows the components that describe views. */
  readonly #changes: ChangeTracker;
  /** What the views were last listed from. */
  readonly #listed = { viewers: -1, width: 0, height: 0, resolution: 0 };
  /** The layers that the views as listed have been given, and what was wrong with the names that they ask for. */
  #assigned: readonly DrawLayer[] | undefined;
  #unknownLayers: string[] = [];

  constructor(world: World, renderer: Renderer, pixelArt: boolean) {
    this.#pixelArt = pixelArt;
    this.#world = world;
    this.#renderer = renderer;
    this.#viewers = world.query({ any: [Camera, RenderTarget] });
    this.#changes = trackChanges(world, [Camera, RenderTarget, Viewport, Layer, Hidden, HiddenByParent]);
  }

  /** Reads which views there are, and their sizes. */
  list(): void {
    if (!this.#mayHaveChanged()) return;
    const { all, onCanvas } = this;
    this.#assigned = undefined;
    this.revision++;
    all.length = onCanvas.length = 0;
    for (const view of this.#byEntity.values())
      if (!this.#isCurrent(view)) this.#byEntity.delete(view.entity);
    if (this.#viewers.size > 0) for (const entity of this.#viewers) this.#read(entity);
    all.sort(byOrder);
    if (all.every((view) => view.target)) {
      this.#plain.area.copyFrom(this.#renderer.screen);
      all.unshift(this.#plain);
    }
    for (const view of all) {
      view.isStale = true;
      if (this.#pixelArt) view.snapResolution = view.target?.resolution || this.#renderer.resolution;
      if (!view.target && !view.isHidden && !view.area.isEmpty()) onCanvas.push(view);
    }
  }

  /** Moves every view on by a frame. */
  advance(poses: Poses, dt: number, alpha: number, problems: ProblemReporter): void {
    this.#shakes.advance(this.#world, dt, problems);
    for (let i = 0; i < this.all.length; i++) {
      const view = this.all[i];
      view.camera?.advance(poses, dt, alpha, view.area);
      this.#shakes.read(view.entity, view.shakes && !view.target, view.shake);
      if (view.project(this.#world.resource(WrapArea))) this.revision++;
    }
  }

  /** Between frames, reads the cameras that have been made or changed. */
  catchUp(): void {
    this.list();
    for (const view of this.all) {
      view.camera?.catchUp(view.area);
      if (view.project(this.#world.resource(WrapArea))) this.revision++;
    }
  }

  /** Gives each view its layers, and fills `canvasLayers` with the screen-space layers that no view has asked for. */
  assignLayers(layers: readonly DrawLayer[], canvasLayers: DrawLayer[], problems: ProblemReporter): void {
    if (layers !== this.#assigned) this.#assignLayers(layers, canvasLayers);
    for (let i = 0; i < this.#unknownLayers.length; i++) problems.report(this.#unknownLayers[i]);
  }

  recordStep(): void {
    if (this.#byEntity.size === 0) return;
    for (const view of this.#byEntity.values()) if (this.#isCurrent(view)) view.camera?.recordStep();
  }

  moveOrigin(shift: Vector): void {
    for (const view of this.#byEntity.values()) view.camera?.moveOrigin(shift);
  }

  forget(): void {
    this.#listed.viewers = -1;
    for (const view of this.#byEntity.values()) view.camera?.forget();
  }

  #mayHaveChanged(): boolean {
    const { screen, resolution } = this.#renderer;
    const listed = this.#listed;
    const { revision, size } = this.#viewers;
    const isWritten = size > 0 && this.#changes.take().some(this.#isViewer);
    const isSameCanvas =
      screen.width === listed.width && screen.height === listed.height && resolution === listed.resolution;
    if (isSameCanvas && revision === listed.viewers && !isWritten) return false;
    listed.viewers = revision;
    listed.width = screen.width;
    listed.height = screen.height;
    listed.resolution = resolution;
    return true;
  }

  readonly #isViewer = (slot: number): boolean => this.#viewers.has(this.#world.entityAt(slot));

  #assignLayers(layers: readonly DrawLayer[], canvasLayers: DrawLayer[]): void {
    this.#assigned = layers;
    this.revision++;
    this.#unknownLayers = [];
    canvasLayers.length = 0;
    for (const view of this.all) view.layers.length = 0;
    for (const layer of layers) {
      if (layer.isHidden) continue;
      const isSentAway = this.#byEntity.has(layer.entity);
      let isClaimed = isSentAway;
      for (const view of this.all) {
        const isNamed = view.layerNames.includes(layer.name);
        const isImplied = view.layerNames.length === 0 && layer.space === 'world' && !isSentAway;
        if (isNamed || isImplied) view.layers.push(layer);
        isClaimed ||= isNamed;
      }
      if (layer.space === 'screen' && !isClaimed) canvasLayers.push(layer);
    }
    for (const { entity, layerNames } of this.all) {
      for (const name of layerNames) {
        if (layers.some((layer) => layer.name === name)) continue;
        this.#unknownLayers.push(
          `Camera ${entityLabel(this.#world, entity)} lists the layer "${name}", but no entity has a Layer of that name.`,
        );
      }
    }
  }

  #isCurrent({ entity, camera }: View): boolean {
    return this.#viewers.has(entity) && this.#world.has(entity, Camera) === (camera !== undefined);
  }

  #read(entity: Entity): void {
    const world = this.#world;
    const isCamera = world.has(entity, Camera);
    if (!isCamera && !world.has(entity, Layer)) return;
    const view =
      this.#byEntity.get(entity) ??
      new View(entity, isCamera ? new CameraController(world, entity) : undefined);
    this.#byEntity.set(entity, view);
    this.all.push(view);
    view.isHidden = world.has(entity, Hidden) || world.has(entity, HiddenByParent);
    view.target = world.has(entity, RenderTarget) ? world.get(entity, RenderTarget) : undefined;
    if (isCamera) {
      const { order, background, layers, shakes, aims } = world.get(entity, Camera);
      view.order = order;
      view.background = background;
      view.layerNames = layers;
      view.shakes = shakes;
      view.aims = aims;
    } else {
      view.layerNames = [world.get(entity, Layer).name];
    }
    const { screen } = this.#renderer;
    if (view.target)
      view.area.set(0, 0, view.target.width || screen.width, view.target.height || screen.height);
    else this.#place(view, world.has(entity, Viewport) ? world.get(entity, Viewport) : WHOLE_CANVAS);
  }

  /** Edges fall on whole canvas pixels, so that a viewport is sharp and meets its neighbour exactly. */
  #place({ area }: View, { x, y, width, height }: Viewport): void {
    const { screen, resolution } = this.#renderer;
    const edge = (fraction: number, size: number): number =>
      fraction >= 1 ? size : Math.round(fraction * size * resolution) / resolution;
    area.x = edge(x, screen.width);
    area.y = edge(y, screen.height);
    area.width = edge(x + width, screen.width) - area.x;
    area.height = edge(y + height, screen.height) - area.y;
  }
}
