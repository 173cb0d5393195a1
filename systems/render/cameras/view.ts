import { Bounds, Matrix, Rectangle } from 'pixi.js';
import { NO_COLOR, type RenderTarget, type WrapArea } from '../../../components/index.ts';
import type { Entity } from '../../../src/index.ts';
import type { DrawLayer } from '../layers/layers.ts';
import type { CameraController } from './camera-controller.ts';
import { PixelSnap } from './pixel-snap.ts';
import type { ShakeOffset } from './shakes.ts';

/** A wrapping world is drawn again for each lap that a camera sees, up to this many to each side of its centre. */
const MAX_LAPS = 2;

const inverse = new Matrix();

/** One picture of some layers: through a camera, of a layer with a `RenderTarget`, or of a world with no camera. */
export class View {
  readonly entity: Entity;
  /** Only a camera has one. Without it, world pixels are the view's pixels. */
  readonly camera: CameraController | undefined;
  /** Where it lies on the canvas, or the whole of its target. */
  readonly area = new Rectangle();
  /** From the world to pixels of `area`, counted from its corner. */
  readonly matrix = new Matrix();
  /** The part of the world that it sees. */
  readonly seen = new Bounds();
  /** The copies of a wrapping world that it sees, as whole numbers: 0 is the `WrapArea` itself. */
  readonly laps = { minX: 0, maxX: 0, minY: 0, maxY: 0 };
  readonly shake: ShakeOffset = { x: 0, y: 0, angle: 0 };
  /** What it shows, back to front. */
  readonly layers: DrawLayer[] = [];
  /** Empty for every world-space layer. */
  layerNames: readonly string[] = [];
  target: RenderTarget | undefined;
  order = 0;
  background = NO_COLOR;
  isHidden = false;
  /** Makes the next `project` work everything out again. Set it when `area` changes. */
  isStale = true;
  /** The `Camera` fields of the same names. */
  shakes = true;
  aims = true;
  /** For pixel art, the canvas pixels in one of its own. It then moves by whole canvas pixels. Otherwise 0. */
  snapResolution = 0;
  readonly #snaps = { x: new PixelSnap(), y: new PixelSnap() };

  constructor(entity: Entity, camera?: CameraController) {
    this.entity = entity;
    this.camera = camera;
  }

  get zoom(): number {
    return this.camera?.zoom ?? 1;
  }

  /** Whether it sees past an edge of a wrapping world. */
  get repeats(): boolean {
    const { minX, maxX, minY, maxY } = this.laps;
    return minX !== 0 || maxX !== 0 || minY !== 0 || maxY !== 0;
  }

  /** Works out `matrix`, `seen` and `laps`. Returns false if they are sure to be as before. */
  project(wrap: WrapArea): boolean {
    const { camera, area, shake, matrix, seen, laps } = this;
    const zoom = camera?.zoom ?? 1;
    const x = camera?.x ?? area.width / 2;
    const y = camera?.y ?? area.height / 2;
    const angle = shake.angle - (camera?.angle ?? 0);
    const a = angle === 0 ? zoom : Math.cos(angle) * zoom;
    const b = angle === 0 ? 0 : Math.sin(angle) * zoom;
    const tx = this.#translation('x', area.width / 2 + shake.x, a, -b, x, y);
    const ty = this.#translation('y', area.height / 2 + shake.y, b, a, x, y);
    const isStill = a === matrix.a && b === matrix.b && tx === matrix.tx && ty === matrix.ty;
    // The wrap area may change at any time, and the laps with it.
    const hasLaps = camera !== undefined && (wrap.width > 0 || wrap.height > 0);
    if (isStill && !hasLaps && !this.isStale) return false;
    this.isStale = hasLaps;
    matrix.set(a, b, 0 - b, a, tx, ty);
    seen.clear();
    seen.addFrame(0, 0, area.width, area.height, inverse.copyFrom(this.matrix).invert());
    if (!camera) return true;
    // A sliver too thin to cover a pixel's centre is not worth another pass.
    const sliver = 0.01 / zoom;
    laps.minX = lapNear(seen.minX + sliver, x, wrap.x, wrap.width);
    laps.maxX = lapNear(seen.maxX - sliver, x, wrap.x, wrap.width);
    laps.minY = lapNear(seen.minY + sliver, y, wrap.y, wrap.height);
    laps.maxY = lapNear(seen.maxY - sliver, y, wrap.y, wrap.height);
    return true;
  }

  /** On one axis, what brings the point `x`, `y` to `centre`, after the matrix's row `perX`, `perY`. */
  #translation(axis: 'x' | 'y', centre: number, perX: number, perY: number, x: number, y: number): number {
    const { camera, snapResolution: resolution } = this;
    const position = perX * x + perY * y;
    if (resolution === 0) return centre - position;
    if (!camera) return Math.round((centre - position) * resolution) / resolution;
    const target = perX * camera.followed.x + perY * camera.followed.y;
    const pixel = this.#snaps[axis].round(position * resolution, target * resolution);
    return (Math.round(centre * resolution) - pixel) / resolution;
  }
}

function lapNear(edge: number, centre: number, start: number, size: number): number {
  if (!(size > 0 && Number.isFinite(size + edge))) return 0;
  const middle = Math.floor((centre - start) / size);
  return Math.max(middle - MAX_LAPS, Math.min(middle + MAX_LAPS, Math.floor((edge - start) / size)));
}
