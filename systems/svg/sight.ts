import { Bounds, type Container, Matrix, type Renderer } from 'pixi.js';

/** Past this many texels for a pixel of the file, the browser's 32-bit coordinates run out of precision. */
const MAX_SCALE = 2 ** 16;
const matrix = new Matrix();

/** How a container is about to be drawn, by whichever camera and into whichever target. */
export class Sight {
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
}
