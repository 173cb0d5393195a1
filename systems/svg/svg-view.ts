import { Container, Graphics, Rectangle, type Renderer } from 'pixi.js';
import type { Svg, WrapArea } from '../../components/index.ts';
import type { Vector } from '../../src/index.ts';
import { Projection } from './projection.ts';
import type { TileCache } from './raster/tile-cache.ts';
import { TiledImage } from './raster/tiled-image.ts';
import type { SvgImage } from './svg-image.ts';

const projection = new Projection();

/** What all of a game's views share. */
export interface ViewContext {
  readonly tiles: TileCache;
  wrapArea(): Readonly<WrapArea>;
  /** Hears that the budget forced a lower resolution. */
  onCoarse(): void;
}

/** One entity's picture. Just before each drawing, it chooses the route and the resolution. */
export class SvgView extends Container {
  readonly image: SvgImage;
  /** Why the raster route was last taken; undefined for the vector route. */
  obstacle: string | undefined;
  /** In the file's pixels; sized and anchored within the entity's space. */
  readonly #content = this.addChild(new Container());
  readonly #raster: TiledImage;
  readonly #vector: Graphics | undefined;
  readonly #context: ViewContext;
  #scale = 1;

  constructor(image: SvgImage, context: ViewContext) {
    super({ label: 'svg' });
    const { geometry } = image;
    this.image = image;
    this.obstacle = typeof geometry === 'string' ? geometry : 'it has not been drawn yet';
    this.#context = context;
    this.#raster = this.#content.addChild(new TiledImage(image, context.tiles));
    if (typeof geometry !== 'string') this.#vector = this.#content.addChild(new Graphics(geometry));
    this.#content.onRender = (renderer) => this.#prepare(renderer);
  }

  get isCoarse(): boolean {
    return this.obstacle !== undefined && this.#raster.isCoarse;
  }

  /** Takes on the size, anchor and colour of the entity's component. */
  style({ width, height, anchorX, anchorY, tint, alpha }: Svg): void {
    const { image } = this;
    const scaleX = width / image.width || height / image.height || 1;
    const scaleY = height / image.height || scaleX;
    const [across, down] = [image.width * scaleX, image.height * scaleY];
    // Tiles come and go with the view, so they must not decide the bounds.
    this.boundsArea = new Rectangle(-anchorX * across, -anchorY * down, across, down);
    this.#content.boundsArea = new Rectangle(0, 0, image.width, image.height);
    this.#content.position.copyFrom(this.boundsArea);
    this.#content.scale.set(scaleX, scaleY);
    this.#content.tint = tint;
    this.#content.alpha = Math.min(1, Math.max(0, alpha));
  }

  /** Whether there is paint at a point in the entity's own space, as exactly as it was last drawn. */
  containsPoint(point: Vector): boolean {
    const { x, y, scale } = this.#content;
    const detail = Math.max(this.#scale, scale.x, scale.y);
    return this.image.isPaintedAt((point.x - x) / scale.x, (point.y - y) / scale.y, detail);
  }

  #prepare(renderer: Renderer): void {
    if (!projection.measure(this.#content, renderer)) {
      // Its tiles may be freed while it is out of sight.
      this.#raster.visible = false;
      return;
    }
    projection.addWrapCopies(this.#content, this.#context.wrapArea());
    this.#scale = Math.max(projection.scaleX, projection.scaleY);
    if (this.#vector) {
      this.obstacle = projection.obstacle;
      this.#vector.visible = !projection.obstacle;
    }
    this.#raster.visible = this.obstacle !== undefined;
    if (this.#raster.visible) this.#raster.show(projection);
    if (this.isCoarse) this.#context.onCoarse();
  }
}
