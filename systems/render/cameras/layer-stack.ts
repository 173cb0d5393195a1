import { Bounds, Container, Matrix, Point, Rectangle } from 'pixi.js';
import type { WrapArea } from '../../../components/index.ts';
import type { DrawLayer } from '../layers/layers.ts';
import { maskToWrapArea, removeWrapMask } from '../wrapping/wrap-mask.ts';
import type { View } from './view.ts';

const inverse = new Matrix();
const bounds = new Bounds();
const frame = new Bounds();
const meshView = { bounds: new Bounds(), center: new Point(), pixelsPerUnit: 1 };

/**
 * The layers as one container, which is posed for each view in turn and last of all for the canvas.
 * A layer of many objects is a render group of its own, so moving a camera changes a uniform and no vertices.
 */
export class LayerStack {
  readonly container = new Container({ label: 'layers' });
  /** Holds the pictures of views that are drawn through a texture. It lies where the world-space layers begin. */
  readonly viewports = new Container({ label: 'viewports', eventMode: 'none' });
  /** For the game's own Pixi objects. It lies where the world-space layers end. */
  readonly worldStage = new Container({ label: 'worldStage' });
  /** The screen-space layers that lie on the canvas with no camera, back to front. */
  readonly canvasLayers: DrawLayer[] = [];
  /** Whether the one view on the canvas is drawn straight onto it, with no texture between. */
  isDirect = true;
  /** What world-space layers are masked to, while their shaders draw past the edges of a world that wraps. */
  maskArea: WrapArea | undefined;
  readonly #worldGroup = new Container({ children: [this.worldStage] });
  #groups: Container[] = [];
  #layers: readonly DrawLayer[] = [];
  #firstWorld = 0;

  constructor() {
    this.worldStage.once('childAdded', () => this.#worldGroup.enableRenderGroup());
  }

  /** Gives each layer a group, back to front. */
  setLayers(layers: readonly DrawLayer[]): void {
    if (layers === this.#layers) return;
    this.#release();
    this.#layers = layers;
    this.#groups = layers.map(({ container }) => new Container({ children: [container] }));
    this.#firstWorld = Math.max(
      0,
      layers.findIndex(({ space }) => space === 'world'),
    );
    const children = [...this.#groups];
    children.splice(layers.findLastIndex(({ space }) => space === 'world') + 1, 0, this.#worldGroup);
    children.splice(this.#firstWorld, 0, this.viewports);
    this.container.addChild(...children);
  }

  /** How far to the front of the canvas a layer lies, as shown by `view` or as one of `canvasLayers`. */
  depthOf(layer: DrawLayer, view?: View): number {
    return view && !this.isDirect ? -0.5 : this.#layers.indexOf(layer) - this.#firstWorld;
  }

  /** Shows the world-space layers of `view` through `matrix`, and its screen-space ones if asked. */
  poseForView(view: View, matrix: Matrix, withScreen: boolean, resolution: number): void {
    this.viewports.visible = false;
    frame.set(0, 0, view.area.width, view.area.height);
    for (let i = 0; i < this.#layers.length; i++) {
      const layer = this.#layers[i];
      this.#pose(i, view.layers.includes(layer) && (withScreen || layer.space === 'world'), matrix, frame);
    }
    this.#poseWorldStage(view, matrix);
    this.announceView(view, matrix, frame, resolution);
  }

  /** Shows the `canvasLayers`, with either one view's layers or the viewports. `screen` is the visible part. */
  poseForCanvas(direct: View | undefined, screen: Bounds): void {
    const matrix = direct?.matrix ?? Matrix.IDENTITY;
    this.viewports.visible = !direct;
    for (let i = 0; i < this.#layers.length; i++) {
      const layer = this.#layers[i];
      this.#pose(
        i,
        this.canvasLayers.includes(layer) || (direct?.layers.includes(layer) ?? false),
        matrix,
        screen,
      );
    }
    this.#poseWorldStage(direct, matrix);
  }

  /**
   * Tells meshes what the next picture sees of their layers. The stack must be posed for it. `area` is in the picture's
   * pixels, each of which is `resolution` device pixels.
   */
  announceView(view: View | undefined, matrix: Matrix, area: Bounds, resolution: number): void {
    for (let i = 0; i < this.#layers.length; i++) {
      const { viewListeners, space } = this.#layers[i];
      if (viewListeners.length === 0 || !this.#groups[i].visible) continue;
      const { bounds, center } = meshView;
      const camera = space === 'world' ? view : undefined;
      const toLayer = camera ? inverse.copyFrom(matrix).invert() : inverse.identity();
      bounds.clear().addFrame(area.left, area.top, area.right, area.bottom, toLayer);
      center.set((area.left + area.right) / 2, (area.top + area.bottom) / 2);
      camera?.matrix.applyInverse(center, center);
      meshView.pixelsPerUnit = (camera?.zoom ?? 1) * resolution;
      for (let at = 0; at < viewListeners.length; at++) viewListeners[at](meshView);
    }
  }

  /** The layers' own containers are the render world's to destroy. */
  destroy(): void {
    this.#release();
    this.#worldGroup.destroy({ children: true });
    this.viewports.destroy();
    this.container.destroy();
  }

  #pose(index: number, isShown: boolean, matrix: Matrix, area: Bounds): void {
    const { container, space } = this.#layers[index];
    const group = this.#groups[index];
    group.visible = isShown;
    if (!isShown) return;
    if (holdsMany(container)) group.enableRenderGroup();
    if (space === 'world') place(group, matrix);
    const maskArea = space === 'world' ? this.maskArea : undefined;
    if (!maskArea && group.children.length > 1) removeWrapMask(group);
    if (!maskArea && !container.filters?.length) return;
    bounds.clear();
    bounds.addBounds(area, space === 'world' ? inverse.copyFrom(matrix).invert() : Matrix.IDENTITY);
    if (maskArea) maskToWrapArea(group, maskArea, bounds);
    // Meshes that fetch their vertices have no bounds, so a filter covers all that is in view.
    container.filterArea = (container.filterArea ?? new Rectangle()).copyFromBounds(bounds);
  }

  #poseWorldStage(view: View | undefined, matrix: Matrix): void {
    this.#worldGroup.visible =
      view !== undefined && (view.layerNames.length === 0 || view.layerNames.includes(''));
    place(this.#worldGroup, matrix);
  }

  #release(): void {
    this.container.removeChildren();
    for (const group of this.#groups) {
      removeWrapMask(group);
      group.destroy();
    }
  }
}

/** A render group costs Pixi time and garbage in every frame, which one mesh does not repay. */
const holdsMany = ({ children }: Container): boolean =>
  children.length > 1 || (children.length === 1 && children[0].children.length > 0);

/** Pixi's `setFromMatrix` takes a small turn for a skew. A camera's matrix has none, and an even scale. */
function place(group: Container, { a, b, tx, ty }: Matrix): void {
  group.position.set(tx, ty);
  group.scale.set(b === 0 ? Math.abs(a) : Math.hypot(a, b));
  group.rotation = Math.atan2(b, a);
}
