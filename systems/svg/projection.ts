import { Bounds, type Container, Matrix, type Renderer } from 'pixi.js';
import type { WrapArea } from '../../components/index.ts';

/** Past this many texels for a pixel of the file, the browser's 32-bit coordinates run out of precision. */
const MAX_SCALE = 2 ** 16;
const matrix = new Matrix();
/** How many wrap areas away a copy may be drawn. */
const MOST_LAPS = 4;

/** How a container is about to be drawn, by whichever camera and into whichever target. */
export class Projection {
  /** The target's pixels for each of the container's own. */
  scaleX = 1;
  scaleY = 1;
  /** The part of the container's own space that falls on the target. */
  readonly visible = new Bounds();
  /** Why triangles would look wrong here, if they would. */
  obstacle: string | undefined;

  /** Measures, from inside `onRender`. False if the container will not be seen. */
  measure(container: Container, renderer: Renderer): boolean {
    const target = renderer.renderTarget.renderTarget;
    let margin = 0;
    this.obstacle = target.colorTexture.antialias
      ? undefined
      : 'without render({ antialias: true }) its edges would be jagged';
    matrix.identity();
    for (let at: Container | null = container; at; at = at.parent) {
      if (!at.visible || !at.renderable) return false;
      // The root's matrix is the one that was passed to `render`, and must not be worked out again.
      if (at.parent) at.updateLocalTransform();
      matrix.prepend(at.localTransform);
      if (at.alpha < 1 || (at.blendMode !== 'inherit' && at.blendMode !== 'normal')) {
        this.obstacle = 'it is faded or blended, and its shapes would show through each other';
      }
      const { filters } = at;
      for (let i = 0; i < (filters?.length ?? 0); i++) {
        this.obstacle = 'it is drawn through a filter, which would leave its edges jagged';
        margin += filters[i].padding;
      }
    }
    const { a, b, c, d } = matrix;
    if (!(Math.abs(a * d - b * c) > 0 && Number.isFinite(a + b + c + d + matrix.tx + matrix.ty)))
      return false;
    this.scaleX = Math.min(MAX_SCALE, Math.sqrt(a * a + b * b) * target.resolution);
    this.scaleY = Math.min(MAX_SCALE, Math.sqrt(c * c + d * d) * target.resolution);
    if (Math.min(this.scaleX, this.scaleY) < 0.5)
      this.obstacle ??= 'it is drawn so small that details would flicker';
    this.visible.clear();
    this.visible.addFrame(-margin, -margin, target.width + margin, target.height + margin, matrix.invert());
    return true;
  }

  /** In a world that wraps, widens `visible` by the parts of a view's content that its copies put on the target. */
  addWrapCopies(content: Container, { width, height }: WrapArea): void {
    const view = content.parent;
    if (!(width > 0 || height > 0) || !view?.parent) return;
    const { a, b, c, d } = matrix
      .copyFrom(content.localTransform)
      .prepend(view.localTransform)
      .prepend(view.parent.localTransform)
      .invert();
    const { right, bottom } = content.boundsArea;
    const { minX, minY, maxX, maxY } = this.visible;
    // The usual picture is all in sight already.
    if (minX <= 0 && minY <= 0 && maxX >= right && maxY >= bottom) return;
    this.visible.clear();
    for (let row = -MOST_LAPS; row <= MOST_LAPS; row++) {
      for (let column = -MOST_LAPS; column <= MOST_LAPS; column++) {
        const x = a * column * width + c * row * height;
        const y = b * column * width + d * row * height;
        if (maxX + x < 0 || maxY + y < 0 || minX + x > right || minY + y > bottom) continue;
        this.visible.addFrame(minX + x, minY + y, maxX + x, maxY + y);
      }
    }
    if (this.visible.isEmpty()) this.visible.set(minX, minY, maxX, maxY);
  }
}
