import { Container, Graphics, Rectangle, type Renderer } from 'pixi.js';
import type { Svg } from '../../components/index.ts';
import type { Vector } from '../../src/index.ts';
import type { Picture } from './picture.ts';
import { TiledPicture } from './raster/tiled-picture.ts';
import type { Tiles } from './raster/tiles.ts';
import { Sight } from './sight.ts';

const sight = new Sight();

/** One entity's picture. Just before each drawing, it chooses the route and the resolution. */
export class SvgView extends Container {
  readonly picture: Picture;
  /** Why the raster route was last taken; undefined for the vector route. */
  obstacle: string | undefined;
  /** In the file's pixels; sized and anchored within the entity's space. */
  readonly #content = this.addChild(new Container());
  readonly #raster: TiledPicture;
  readonly #vector: Graphics | undefined;
  readonly #onCoarse: () => void;
  #scale = 1;

  constructor(picture: Picture, tiles: Tiles, onCoarse: () => void) {
    super({ label: 'svg' });
    const { geometry } = picture;
    this.picture = picture;
    this.obstacle = typeof geometry === 'string' ? geometry : 'it has not been drawn yet';
    this.#onCoarse = onCoarse;
    this.#raster = this.#content.addChild(new TiledPicture(picture, tiles));
    if (typeof geometry !== 'string') this.#vector = this.#content.addChild(new Graphics(geometry));
    this.#content.onRender = (renderer) => this.#prepare(renderer);
  }

  get isCoarse(): boolean {
    return this.obstacle !== undefined && this.#raster.isCoarse;
  }

  /** Takes on the size, anchor and colour of the entity's component. */
  style({ width, height, anchorX, anchorY, tint, alpha }: Svg): void {
    const { picture } = this;
    const scaleX = width / picture.width || height / picture.height || 1;
    const scaleY = height / picture.height || scaleX;
    const [across, down] = [picture.width * scaleX, picture.height * scaleY];
    // Tiles come and go with the view, so they must not decide the bounds.
    this.boundsArea = new Rectangle(-anchorX * across, -anchorY * down, across, down);
    this.#content.boundsArea = new Rectangle(0, 0, picture.width, picture.height);
    this.#content.position.copyFrom(this.boundsArea);
    this.#content.scale.set(scaleX, scaleY);
    this.#content.tint = tint;
    this.#content.alpha = Math.min(1, Math.max(0, alpha));
  }

  /** Whether there is paint at a point in the entity's own space, as exactly as it was last drawn. */
  containsPoint(point: Vector): boolean {
    const { x, y, scale } = this.#content;
    const detail = Math.max(this.#scale, scale.x, scale.y);
    return this.picture.isPaintedAt((point.x - x) / scale.x, (point.y - y) / scale.y, detail);
  }

  #prepare(renderer: Renderer): void {
    if (!sight.measure(this.#content, renderer)) {
      // Its tiles may be freed while it is out of sight.
      this.#raster.visible = false;
      return;
    }
    this.#scale = Math.max(sight.scaleX, sight.scaleY);
    if (this.#vector) {
      this.obstacle = sight.obstacle;
      this.#vector.visible = !sight.obstacle;
    }
    this.#raster.visible = this.obstacle !== undefined;
    if (this.#raster.visible) this.#raster.show(sight);
    if (this.isCoarse) this.#onCoarse();
  }
}
