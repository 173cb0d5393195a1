import { Bounds, type Filter, Matrix, Sprite, type Texture } from 'pixi.js';
import { NO_COLOR, Origin, WrapArea } from '../../components/index.ts';
import type { World } from '../../src/index.ts';
import { ProblemReporter } from '../../src/plugin-kit/index.ts';
import { LayerStack } from './cameras/layer-stack.ts';
import type { View } from './cameras/view.ts';
import { Views } from './cameras/views.ts';
import { addCanvasAreas, addViewAreas } from './cameras/visible-areas.ts';
import type { Surface } from './canvas/surface.ts';
import { FilterStacks } from './filters/filter-stacks.ts';
import type { PixiRegistry } from './registry.ts';
import type { RenderWorld } from './render-world.ts';
import { stageImage, textureImage } from './targets/screenshot.ts';
import { TargetOrder } from './targets/target-order.ts';
import { ViewTextures } from './targets/view-textures.ts';

const NO_VIEWS: readonly View[] = [];
const scratch = new Matrix();

/** What the game has named, for components to refer to. */
export interface Named {
  readonly textures: PixiRegistry<Texture>;
  readonly filters: PixiRegistry<Filter>;
}

/** Draws a frame: the render targets, innermost first, then the viewports, then the canvas. */
export class Compositor {
  readonly views: Views;
  readonly stack = new LayerStack();
  readonly #world: World;
  readonly #surface: Surface;
  readonly #renderWorld: RenderWorld;
  readonly #named: Named;
  readonly #filters: FilterStacks;
  readonly #textures: ViewTextures;
  readonly #targetOrder: TargetOrder;
  readonly #problems = new ProblemReporter();
  /** The part of the stage that is on the canvas. */
  readonly #screen = new Bounds();
  readonly #stageTransform = new Matrix();
  /** What `#arrange` worked out, and the revision of the views at that time. While no view moves, it stands. */
  #direct: View | undefined;
  #offscreen = NO_VIEWS;
  #wrapMargin = 0;
  #arrangedAt = -1;
  /** The `Origin` after the last step. */
  #origin: Origin;
  #hasDrawn = false;

  constructor(world: World, surface: Surface, renderWorld: RenderWorld, named: Named) {
    this.#world = world;
    this.#surface = surface;
    this.#renderWorld = renderWorld;
    this.#named = named;
    this.#origin = { ...world.resource(Origin) };
    this.views = new Views(world, surface.renderer, renderWorld.pixelArt);
    this.#filters = new FilterStacks(world, named.filters);
    this.#textures = new ViewTextures(world, surface.renderer, named.textures);
    this.#targetOrder = new TargetOrder(world);
    surface.stage.addChild(this.stack.container);
    surface.onRestore(() => {
      // Frames were skipped meanwhile, and their events with them.
      this.forget();
      this.#textures.forget();
    });
  }

  /** Records the poses and cameras that the step just run has left. */
  recordStep(): void {
    const { poses } = this.#renderWorld;
    const { x, y } = this.#world.resource(Origin);
    const shift =
      x === this.#origin.x && y === this.#origin.y
        ? undefined
        : { x: x - this.#origin.x, y: y - this.#origin.y };
    poses.recordStep();
    if (shift) {
      this.#origin = { x, y };
      poses.moveOrigin(shift);
      this.views.moveOrigin(shift);
    }
    this.views.recordStep();
  }

  /** The world has been replaced, by a load or a rollback. */
  forget(): void {
    this.#renderWorld.forget();
    this.views.forget();
    this.#origin = { ...this.#world.resource(Origin) };
  }

  draw(dt: number, alpha: number, snapDistance?: number): void {
    const { views, stack } = this;
    const { renderer, stage, isMounted } = this.#surface;
    const renderWorld = this.#renderWorld;
    const problems = this.#problems;
    views.list();
    if (this.#textures.inUse || views.revision !== this.#arrangedAt)
      this.#textures.update(views.all, problems);
    renderWorld.update(alpha, snapDistance ?? Math.min(renderer.screen.width, renderer.screen.height) / 2);
    views.advance(renderWorld.poses, dt, alpha, problems);
    views.assignLayers(renderWorld.layers, stack.canvasLayers, problems);
    const hasFilters = this.#filters.update(renderWorld, problems);
    const isRearranged =
      this.#readStage() || views.revision !== this.#arrangedAt || hasFilters || this.#textures.inUse;
    if (isRearranged) this.#arrange();
    const hasNewChildren = renderWorld.cull(this.#wrapMargin, isRearranged, problems);
    const isMasked = this.#wrapMargin > 0 || renderWorld.containerCopies > 0;
    const offscreen = this.#offscreen;
    if (isRearranged || hasNewChildren || isMasked || stack.maskArea || offscreen.length > 0) {
      stack.maskArea = isMasked ? this.#world.resource(WrapArea) : undefined;
      for (let i = 0; i < offscreen.length; i++) this.#drawOffscreen(offscreen[i], dt);
      stack.poseForCanvas(this.#direct, this.#screen);
    }
    stack.announceView(
      this.#direct,
      this.#direct?.matrix ?? Matrix.IDENTITY,
      this.#screen,
      renderer.resolution,
    );
    if (!isMounted) renderer.render({ container: stage });
    this.#textures.sweep();
    this.#hasDrawn = true;
    problems.throwNew();
  }

  async screenshot(name?: string): Promise<Blob> {
    const { renderer, stage, canDraw } = this.#surface;
    if (stage.destroyed || !canDraw)
      throw new Error('No screenshot: the game is destroyed, or its context is lost.');
    if (!this.#hasDrawn) throw new Error('No screenshot: nothing is drawn yet. Run a frame first.');
    if (name === undefined) return stageImage(renderer, stage);
    const texture = this.#named.textures.get(name);
    if (!texture) throw new Error(`No screenshot of "${name}": no RenderTarget or texture has that name.`);
    return textureImage(renderer, texture);
  }

  /** Frees the render world too, which must let go of the render targets before they go. */
  destroy(): void {
    this.#showViewports(NO_VIEWS);
    this.stack.destroy();
    this.#renderWorld.destroy();
    this.#textures.destroy();
  }

  /** The usual case, of one plain view that fills the canvas, needs no texture. */
  #directView(): View | undefined {
    const { onCanvas } = this.views;
    if (onCanvas.length !== 1) return undefined;
    const view = onCanvas[0];
    const { width, height } = this.#surface.renderer.screen;
    const isPlain =
      !view.repeats && view.background === NO_COLOR && this.#filters.of(view.entity).length === 0;
    return isPlain && view.area.width === width && view.area.height === height ? view : undefined;
  }

  /** Reads where the stage lies on the canvas. Returns whether it has moved. */
  #readStage(): boolean {
    const { stage } = this.#surface;
    stage.updateLocalTransform();
    // Pixi's way allocates, and only a mounted stage has ancestors to allow for.
    const transform = stage.parent ? stage.getGlobalTransform(scratch, false) : stage.localTransform;
    if (transform.equals(this.#stageTransform)) return false;
    this.#stageTransform.copyFrom(transform);
    return true;
  }

  /** Works out which views are drawn through textures, and tells each layer which parts of it are in view. */
  #arrange(): void {
    const { views, stack } = this;
    const { layers } = this.#renderWorld;
    const { targets } = this.#textures;
    const { padding } = this.#filters;
    const wrap = this.#world.resource(WrapArea);
    const direct = this.#directView();
    const viewports = direct ? NO_VIEWS : views.onCanvas;
    const offscreen =
      targets.size > 0 ? this.#targetOrder.sort(targets, this.#problems).concat(viewports) : viewports;
    this.#arrangedAt = views.revision;
    this.#direct = direct;
    this.#offscreen = offscreen;
    this.#wrapMargin = padding > 0 && (wrap.width > 0 || wrap.height > 0) ? padding / this.#leastZoom() : 0;
    stack.isDirect = direct !== undefined;
    stack.setLayers(layers);
    this.#showViewports(viewports);

    this.#screen
      .clear()
      .addRect(this.#surface.renderer.screen, scratch.copyFrom(this.#stageTransform).invert());
    for (let i = 0; i < layers.length; i++) layers[i].viewCount = 0;
    addCanvasAreas(this.#screen, stack.canvasLayers, direct, padding);
    for (let i = 0; i < offscreen.length; i++) addViewAreas(offscreen[i], wrap, padding);
  }

  #leastZoom(): number {
    return this.views.all.reduce((least, { zoom }) => Math.min(least, zoom), Number.POSITIVE_INFINITY);
  }

  #showViewports(views: readonly View[]): void {
    const { viewports } = this.stack;
    while (viewports.children.length > views.length) viewports.getChildAt(views.length).destroy();
    for (let i = 0; i < views.length; i++) {
      if (i === viewports.children.length) viewports.addChild(new Sprite());
      const sprite = viewports.getChildAt<Sprite>(i);
      sprite.texture = this.#textures.of(views[i]).texture;
      sprite.position.copyFrom(views[i].area);
    }
  }

  #drawOffscreen(view: View, dt: number): void {
    const filters = view.camera ? this.#filters.of(view.entity) : [];
    const wrap = this.#world.resource(WrapArea);
    this.#textures
      .of(view)
      .draw(view, { stack: this.stack, wrap, filters, background: this.#backgroundOf(view), dt });
  }

  /** A viewport over the bare canvas starts from its colour, so that blending and filters act on that too. */
  #backgroundOf(view: View): number {
    const { renderer, isMounted } = this.#surface;
    if (view.background !== NO_COLOR || view.target || isMounted) return view.background;
    const isBare =
      renderer.background.alpha === 1 &&
      this.views.onCanvas.find(({ area }) => area.intersects(view.area)) === view &&
      this.stack.canvasLayers.every((layer) => this.stack.depthOf(layer) >= 0);
    return isBare ? renderer.background.color.toNumber() : NO_COLOR;
  }
}
