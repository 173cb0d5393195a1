import { Bounds, Container, Matrix } from 'pixi.js';
import type { Entity } from '../../../src/index.ts';
import type { DrawnPose } from '../poses/poses.ts';
import { RepeatedContainer, SelfWrappingMesh } from '../wrapping/repeated-container.ts';
import { MOST_EACH_SIDE, type WrapCopies } from '../wrapping/wrap-copies.ts';
import type { DrawLayer } from './layers.ts';

const matrix = new Matrix();
const laps = new Bounds();

/** All that is attached to one entity. */
export class Attachment {
  readonly entity: Entity;
  /** The parent of the attached containers. It has the entity's pose. */
  readonly container = new Container({ label: 'attached' });
  /** What they cover on the layer, with their copies across a wrap edge. */
  readonly covered = new Bounds();
  #repeated: RepeatedContainer | undefined;

  constructor(entity: Entity) {
    this.entity = entity;
  }

  /** What its layer must hold: `container`, or while that lies across a wrap edge, a parent that repeats it. */
  get root(): Container {
    return this.#repeated ?? this.container;
  }

  /**
   * Takes the entity's pose, and hides if no view of the layer sees it. `wrap` is given if the layer wraps.
   * Returns how many copies it draws across the edges: none, if that would be more than `mostCopies`.
   */
  place(pose: DrawnPose, layer: DrawLayer, wrap: WrapCopies | undefined, mostCopies: number): number {
    const { container, covered } = this;
    const local = container.getLocalBounds();
    container.position.set(pose.x, pose.y);
    container.scale.set(pose.scaleX, pose.scaleY);
    container.rotation = pose.angle;
    laps.set(0, 0, 0, 0);
    if (!local.isEmpty() && (local.width > 0 || local.height > 0)) {
      covered.clear().addBounds(local, this.#matrix());
      container.visible = wrap ? this.#wrap(layer, wrap) : sees(layer, covered, 0, 0);
    } else {
      this.#coverAll(layer);
    }
    const copies = (laps.width + 1) * (laps.height + 1) - 1;
    this.#repeat(container.visible && copies > 0 && copies <= mostCopies ? wrap : undefined);
    return this.#repeated ? copies : 0;
  }

  /** After `place`, readies the meshes that wrap by themselves. */
  prepareMeshes(layer: DrawLayer, wrap: WrapCopies | undefined): void {
    const { children } = this.container;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (!(child instanceof SelfWrappingMesh)) continue;
      this.#coverAll(layer);
      if (child.onView) layer.viewListeners.push(child.onView);
      child.onPose(this.#matrix(), wrap?.uniforms);
    }
  }

  hide(): void {
    this.container.visible = false;
    this.#repeat(undefined);
  }

  destroy(): void {
    this.#repeat(undefined);
    this.container.destroy();
  }

  #matrix(): Matrix {
    const { x, y, scale, rotation } = this.container;
    return matrix.setTransform(x, y, 0, 0, scale.x, scale.y, rotation, 0, 0);
  }

  /** What has no bounds, such as a particle container, may be anywhere. */
  #coverAll(layer: DrawLayer): void {
    this.container.visible = true;
    this.covered.copyFrom(layer.extent);
  }

  /** Moves into the area, and finds the `laps` of the copies that reach it. Returns whether any is seen. */
  #wrap(layer: DrawLayer, wrap: WrapCopies): boolean {
    const { container, covered } = this;
    const { uWrapArea, uWrapMargin: margin } = wrap.uniforms.uniforms;
    const width = uWrapArea[2];
    const height = uWrapArea[3];
    const left = covered.minX - uWrapArea[0];
    const top = covered.minY - uWrapArea[1];
    const shiftX = width && -width * Math.floor((left + covered.width / 2) / width);
    const shiftY = height && -height * Math.floor((top + covered.height / 2) / height);
    laps.minX = -copiesPast(left + shiftX + covered.width + margin - width, width);
    laps.maxX = copiesPast(margin - left - shiftX, width);
    laps.minY = -copiesPast(top + shiftY + covered.height + margin - height, height);
    laps.maxY = copiesPast(margin - top - shiftY, height);
    container.position.set(container.x + shiftX, container.y + shiftY);

    let isSeen = false;
    for (let y = laps.minY; y <= laps.maxY; y++) {
      for (let x = laps.minX; x <= laps.maxX; x++)
        isSeen ||= sees(layer, covered, shiftX + x * width, shiftY + y * height);
    }
    covered.minX += shiftX + laps.minX * width;
    covered.maxX += shiftX + laps.maxX * width;
    covered.minY += shiftY + laps.minY * height;
    covered.maxY += shiftY + laps.maxY * height;
    return isSeen;
  }

  #repeat(wrap: WrapCopies | undefined): void {
    if (!wrap) {
      // Its children are not destroyed with it.
      this.#repeated?.destroy();
      this.#repeated = undefined;
      return;
    }
    if (!this.#repeated) {
      this.#repeated = new RepeatedContainer();
      this.#repeated.addChild(this.container);
    }
    const { uWrapArea } = wrap.uniforms.uniforms;
    this.#repeated.laps.copyFrom(laps);
    this.#repeated.lapSize.x = uWrapArea[2];
    this.#repeated.lapSize.y = uWrapArea[3];
  }
}

const sees = (layer: DrawLayer, { minX, minY, maxX, maxY }: Bounds, x: number, y: number): boolean =>
  layer.isInView(minX + x, minY + y, maxX + x, maxY + y);

/** How many copies it takes to show a part that reaches `overhang` past one edge of an area of this size. */
const copiesPast = (overhang: number, size: number): number =>
  size > 0 && overhang > 0 ? Math.min(Math.ceil(overhang / size), MOST_EACH_SIDE) : 0;
