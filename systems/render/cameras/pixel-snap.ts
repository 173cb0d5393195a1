/** Moves the point at which rounding goes the other way off the half pixel, where art often lies exactly. */
export const TIE_BIAS = 1 / 64;

/** Rounds as the sprite shaders round a position. */
const toPixel = (position: number): number => Math.ceil(position - 0.5 - TIE_BIAS);

/**
 * Rounds one axis of a camera to whole pixels. A camera and its target that were each rounded alone would step in
 * different frames, and the target would tremble on the screen. So while they move together, they step together.
 */
export class PixelSnap {
  #position = Number.NaN;
  #target = Number.NaN;
  #pixel = 0;
  /** Added before rounding. It makes the distance to the target a whole number. */
  #phase = 0;

  /** Both are in pixels of the canvas. `target` is NaN if the camera follows nothing. */
  round(position: number, target: number): number {
    const moved = position - this.#position;
    const drift = target - this.#target - moved;
    const distance = position - target;
    if (Number.isNaN(target)) this.#phase = 0;
    else if (Number.isNaN(drift) || Math.abs(drift) < Math.abs(moved) / 2)
      this.#phase = toPixel(distance) - distance;
    const pixel = toPixel(position + this.#phase);
    // A new phase must not send the picture back against the camera's move.
    if (Number.isNaN(moved) || (pixel - this.#pixel) * moved > 0) this.#pixel = pixel;
    this.#position = position;
    this.#target = target;
    return this.#pixel;
  }
}
