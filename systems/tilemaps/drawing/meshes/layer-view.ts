import { Bounds, Matrix } from 'pixi.js';
import { WrapArea } from '../../../../components/index.ts';
import type { Entity, Vector, World } from '../../../../src/index.ts';
import { type MeshView, QuadMesh, type QuadMeshOptions, type RenderApi } from '../../../render/index.ts';
import type { LayerBase } from '../../model/map.ts';
import type { Atlas } from '../art/atlas.ts';

/** For pixel art: how far samples are moved, in texels, so that one on the line between two always gets the same. */
const TIE_BIAS = 1 / 64;

/** How far a repeating image reaches to each side. */
export const ENDLESS = 1e15;

const inverse = new Matrix();
const content = new Bounds();
const ranges = { x: [0, 0, 0, 0], y: [0, 0, 0, 0] };

/** Where the map is, and who draws it. */
export interface MapStage {
  readonly world: World;
  readonly render: RenderApi;
  readonly map: Entity;
  readonly parallaxOrigin: Vector;
}

/** What a kind of mesh adds to what every mesh of a map has. */
export type MeshKind = Pick<QuadMeshOptions, 'glsl' | 'wgsl' | 'varyings' | 'uniforms' | 'textures'>;

/** One layer of a spawned map as the present camera sees it: where it lies, and which parts of it are in view. */
export class LayerView {
  /** Multiplies the layer's colours. Red, green and blue are multiplied by alpha. */
  readonly tint = new Float32Array([1, 1, 1, 1]);
  /** What `findWindows` found. */
  readonly windows: readonly Bounds[] = Array.from({ length: 4 }, () => new Bounds());
  readonly stage: MapStage;
  readonly #entity: Entity;
  readonly #layer: Pick<LayerBase, 'offset' | 'parallax' | 'zoom'>;
  readonly #mapMatrix = new Matrix();
  /** From the pixels of the map's layer to the units of the layer that it is drawn on. */
  readonly #matrix = new Matrix();
  #wrap: WrapArea | undefined;

  /** The meshes are attached to `entity`. */
  constructor(stage: MapStage, entity: Entity, layer: Pick<LayerBase, 'offset' | 'parallax' | 'zoom'>) {
    this.stage = stage;
    this.#entity = entity;
    this.#layer = layer;
  }

  /** A mesh that lies where the layer does. `cull` sets its count for each view. */
  createMesh(kind: MeshKind, atlas: Atlas, cull?: (mesh: QuadMesh, view: MeshView) => void): QuadMesh {
    const { render } = this.stage;
    const mesh: QuadMesh = new QuadMesh(render, this.#entity, {
      ...kind,
      space: 'layer',
      uniforms: {
        uAxes: [1, 0, 0, 1],
        uOrigin: [0, 0],
        uTint: [1, 1, 1, 1],
        uBias: render.pixelArt ? TIE_BIAS : 0,
        ...kind.uniforms,
      },
      textures: { ...atlas.textures, ...kind.textures },
      beforeDraw: () => this.#readWorld(),
      beforeView: (view) => {
        const { a, b, c, d, tx, ty } = this.#place(view);
        setVector(mesh, 'uAxes', a, b, c, d);
        setVector(mesh, 'uOrigin', tx, ty);
        cull?.(mesh, view);
      },
    });
    mesh.uniforms.uTint = this.tint;
    return mesh;
  }

  /**
   * Finds the parts of `extent` that a view shows, in the layer's pixels, and returns how many there are. There is more
   * than one only where the layer lies across a wrap edge. They are at least `gap` apart.
   */
  findWindows({ bounds }: MeshView, extent: Bounds, gap: number): number {
    const matrix = this.#matrix;
    const wrap = this.#wrap;
    if (matrix.a * matrix.d === matrix.b * matrix.c) return 0;
    if (wrap) content.clear().addBounds(extent, matrix);
    // The rectangles round two turned windows might overlap.
    const apart = matrix.b === 0 ? gap * Math.max(Math.abs(matrix.a), Math.abs(matrix.d)) : Infinity;
    const across = findRanges(
      ranges.x,
      bounds.minX,
      bounds.maxX,
      content.minX,
      content.maxX,
      wrap?.x,
      wrap?.width,
      apart,
    );
    const down = findRanges(
      ranges.y,
      bounds.minY,
      bounds.maxY,
      content.minY,
      content.maxY,
      wrap?.y,
      wrap?.height,
      apart,
    );
    inverse.copyFrom(matrix).invert();
    let count = 0;
    for (let y = 0; y < down * 2; y += 2) {
      for (let x = 0; x < across * 2; x += 2) {
        const window = this.windows[count].clear();
        window.addFrame(ranges.x[x], ranges.y[y], ranges.x[x + 1], ranges.y[y + 1], inverse);
        window.fitBounds(extent.minX, extent.maxX, extent.minY, extent.maxY);
        if (window.isPositive) count++;
      }
    }
    return count;
  }

  #readWorld(): void {
    const { world, render, map } = this.stage;
    render.drawnMatrix(map, this.#mapMatrix);
    const area = world.resource(WrapArea);
    const wraps = (area.width > 0 || area.height > 0) && render.layerOf(this.#entity).space === 'world';
    this.#wrap = wraps ? area : undefined;
  }

  #place({ center, pixelsPerUnit }: MeshView): Matrix {
    const { offset, parallax, zoom = 1 } = this.#layer;
    const { parallaxOrigin, render } = this.stage;
    const matrix = this.#matrix.copyFrom(this.#mapMatrix);
    let { x, y } = offset;
    if (parallax.x !== 1 || parallax.y !== 1) {
      const camera = matrix.applyInverse(center);
      x += (camera.x - parallaxOrigin.x) * (1 - parallax.x);
      y += (camera.y - parallaxOrigin.y) * (1 - parallax.y);
    }
    matrix.tx += matrix.a * x + matrix.c * y;
    matrix.ty += matrix.b * x + matrix.d * y;
    if (zoom !== 1)
      matrix.set(matrix.a * zoom, matrix.b * zoom, matrix.c * zoom, matrix.d * zoom, matrix.tx, matrix.ty);
    if (render.pixelArt) {
      matrix.tx = Math.ceil(matrix.tx * pixelsPerUnit - 0.5 - TIE_BIAS) / pixelsPerUnit;
      matrix.ty = Math.ceil(matrix.ty * pixelsPerUnit - 0.5 - TIE_BIAS) / pixelsPerUnit;
    }
    return matrix;
  }
}

/** Writes a vector uniform in place. Those of two numbers ignore the rest. */
export function setVector({ uniforms }: QuadMesh, name: string, x: number, y: number, z = 0, w = 0): void {
  const vector = uniforms[name] as Float32Array;
  vector[0] = x;
  vector[1] = y;
  if (vector.length === 2) return;
  vector[2] = z;
  vector[3] = w;
}

/**
 * On one axis, writes the one or two ranges of the content from `first` to `last` that show in a view from `min` to
 * `max`, in a world that wraps every `lap` from `start`. Returns how many there are.
 */
function findRanges(
  out: number[],
  min: number,
  max: number,
  first: number,
  last: number,
  start = 0,
  lap = 0,
  apart = 0,
): number {
  out[0] = lap > 0 ? Math.max(min, start) : min;
  out[1] = lap > 0 ? Math.min(max, start + lap) : max;
  if (out[1] <= out[0]) return 0;
  // An image that repeats fills the area by itself.
  if (lap <= 0 || last - first > ENDLESS / 1e6) return 1;
  const firstLap = Math.floor((first - out[1]) / lap) + 1;
  const laps = Math.ceil((last - out[0]) / lap) - firstLap;
  out[0] += firstLap * lap;
  out[1] += firstLap * lap;
  out[2] = out[0] + lap;
  out[3] = out[1] + lap;
  if (laps < 2 || (laps === 2 && out[2] - out[1] > apart)) return laps;
  out[0] = first;
  out[1] = last;
  return 1;
}
