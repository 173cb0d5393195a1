import { Bounds, Container } from 'pixi.js';
import type { Layer } from '../../../components/index.ts';
import { type Entity, NO_ENTITY } from '../../../src/index.ts';
import { CullZone } from '../culling/cull-zone.ts';
import type { MeshView } from '../kit/quad-mesh-options.ts';

/** Soft edges reach half a screen pixel out, however far that is in the world, so a view grows by this share. */
const MARGIN = 1 / 64;

/** One layer of the picture. */
export class DrawLayer {
  readonly name: string;
  /** Holds whatever any view sees of the layer, back to front. */
  readonly container: Container;
  /** `NO_ENTITY` for the default layer, unless a `Layer` is named `''`. */
  entity: Entity = NO_ENTITY;
  order = 0;
  space: Layer['space'] = 'world';
  isHidden = false;
  /** This frame's visible rectangles, as left, top, right and bottom: the first `viewCount` of them. */
  readonly views: number[] = [];
  viewCount = 0;
  /** The rectangle round all of them. */
  readonly extent = new Bounds();
  /** Whether only the entities in `zone` are drawn. */
  isCulled = false;
  readonly zone = new CullZone();
  /** The meshes on it that must hear of each view before it draws them, in this frame. */
  readonly viewListeners: ((view: MeshView) => void)[] = [];

  constructor(name: string) {
    this.name = name;
    this.container = new Container({ label: `layer ${name}`.trim() });
  }

  /** Notes a rectangle of the layer, in its own units, that is to be drawn in this frame. */
  addVisibleArea(minX: number, minY: number, maxX: number, maxY: number): void {
    const margin = Math.max(maxX - minX, maxY - minY) * MARGIN;
    const { views } = this;
    const at = this.viewCount++ * 4;
    views[at] = minX - margin;
    views[at + 1] = minY - margin;
    views[at + 2] = maxX + margin;
    views[at + 3] = maxY + margin;
    if (at === 0) this.extent.set(views[0], views[1], views[2], views[3]);
    else this.extent.addFrame(views[at], views[at + 1], views[at + 2], views[at + 3]);
  }

  /** Whether any view overlaps a rectangle. */
  isInView(minX: number, minY: number, maxX: number, maxY: number): boolean {
    const { views } = this;
    for (let at = 0; at < this.viewCount * 4; at += 4) {
      if (maxX >= views[at] && maxY >= views[at + 1] && minX <= views[at + 2] && minY <= views[at + 3])
        return true;
    }
    return false;
  }
}
