import {
  Capsule,
  Chain,
  Compound,
  NO_COLOR,
  Outline,
  partsOf,
  Renderable,
} from '../../../components/index.ts';
import { kindOf } from '../../../src/geometry/for-plugins.ts';
import { shapeOutline } from '../../../src/geometry/index.ts';
import type { World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';
import { packColor } from '../pipelines/paint.ts';
import type { Pipeline, SlotTable } from '../pipelines/pipeline.ts';
import { GeometryStore, type SharedGeometry } from './geometry-store.ts';
import { outlineGlsl } from './outline-glsl.ts';
import { type Tessellation, tessellate } from './tessellate.ts';

type Form = typeof Outline | typeof Compound | typeof Chain | typeof Capsule;

/** The pipeline that draws outlines, compounds, chains and capsules, from geometry that equal ones share. */
export class OutlinePipeline implements Pipeline {
  readonly #world: World;
  readonly #renderable: ComponentStore<typeof Renderable.fields>;
  readonly #chain: ComponentStore<typeof Chain.fields>;
  readonly #outline: ComponentStore<typeof Outline.fields>;
  readonly #compound: ComponentStore<typeof Compound.fields>;
  readonly #capsule: ComponentStore<typeof Capsule.fields>;
  /** By slot: the geometry's first texel and whether it turns, half the stroke's width, the fill, the stroke. */
  readonly #records = new DataTexture(4);
  readonly #store = new GeometryStore();
  readonly #held: (SharedGeometry | undefined)[] = [];
  /** By slot, what the held geometry was made from. */
  readonly #sources: (number | string)[] = [];
  readonly name = 'outline';
  readonly components = [Outline, Compound, Chain, Capsule];
  readonly glsl = outlineGlsl;
  readonly wgsl = async () => (await import('./outline-wgsl.ts')).outlineWgsl;
  readonly resources = { uOutlines: this.#records.source, uOutlinePieces: this.#store.texture.source };

  constructor(world: World) {
    this.#world = world;
    this.#renderable = storeOf(world, Renderable);
    this.#chain = storeOf(world, Chain);
    this.#outline = storeOf(world, Outline);
    this.#compound = storeOf(world, Compound);
    this.#capsule = storeOf(world, Capsule);
  }

  update(slots: Readonly<Int32Array>, count: number, table: SlotTable): void {
    const { forms, turns, radii } = table;
    const paint = this.#renderable.columns;
    const chain = this.#chain.columns;
    const capsule = this.#capsule.columns;
    // Equal lists have equal ids.
    const ids = [this.#outline.columns.points, this.#compound.columns.parts, chain.points];
    this.#reserve(this.#world.extent);
    const { words, floats } = this.#records;
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      const form = this.components[forms[slot]];
      const isChain = form === Chain;
      const width = paint.strokeWidth[slot];
      const lineColor = isChain && paint.stroke[slot] === NO_COLOR ? paint.fill[slot] : paint.stroke[slot];
      const fill = isChain ? 0 : packColor(paint.fill[slot], paint.alpha[slot]);
      const stroke = width > 0 && Number.isFinite(width) ? packColor(lineColor, paint.alpha[slot]) : 0;
      const halfStroke = stroke === 0 ? 0 : Math.fround(width / 2);
      const isClosed = !isChain || chain.loop[slot] !== 0;
      const source =
        form === Capsule
          ? `${capsule.radius[slot]} ${capsule.length[slot]} ${fill !== 0}`
          : ids[forms[slot]][slot] * 4 + Number(isClosed) * 2 + Number(fill !== 0);

      const at = slot * 4;
      let geometry = this.#held[slot];
      if (!geometry || this.#sources[slot] !== source || floats[at + 1] !== halfStroke) {
        geometry = this.#hold(slot, form, source, halfStroke, fill !== 0);
      }
      table.setQuads(slot, (fill | stroke) === 0 ? 0 : geometry.pieces, 0);
      radii[slot] = geometry.radius;

      const place = geometry.start * 2 + turns[slot];
      const isSamePaint = (words[at + 2] | 0) === fill && (words[at + 3] | 0) === stroke;
      if (isSamePaint && words[at] === place && floats[at + 1] === halfStroke) continue;
      words[at] = place;
      floats[at + 1] = halfStroke;
      words[at + 2] = fill;
      words[at + 3] = stroke;
      this.#records.touch(slot);
    }
    this.#records.upload();
    this.#store.texture.upload();
  }

  release(slot: number): void {
    const geometry = this.#held[slot];
    if (geometry) this.#store.release(geometry);
    this.#held[slot] = undefined;
  }

  destroy(): void {
    this.#records.destroy();
    this.#store.texture.destroy();
  }

  #reserve(extent: number): void {
    this.#records.reserve(extent);
    while (this.#held.length < extent) {
      this.#held.push(undefined);
      this.#sources.push(0);
    }
  }

  #hold(
    slot: number,
    form: Form,
    source: number | string,
    halfStroke: number,
    isFilled: boolean,
  ): SharedGeometry {
    const build = (): Tessellation => {
      const contours = partsOf(this.#world, this.#world.entityAt(slot), form)
        .filter((part) => part.shape !== 'capsule' || !kindOf(part).fault(part))
        .map((part) => shapeOutline(part));
      return tessellate(contours, halfStroke, isFilled);
    };
    const geometry = this.#store.hold(`${source} ${halfStroke}`, build);
    this.release(slot);
    this.#held[slot] = geometry;
    this.#sources[slot] = source;
    return geometry;
  }
}
