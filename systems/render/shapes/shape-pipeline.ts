import { Box, Circle, Polygon, Renderable } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import type { Pipeline, SlotTable } from '../pipelines/pipeline.ts';
import { shapeGlsl } from './shape-glsl.ts';
import { BOX, CIRCLE, ShapeRecords } from './shape-records.ts';

/** Past this a polygon is drawn as a circle, which is within 0.03% of its radius and cheaper to shade. */
const MOST_SIDES = 128;

/** By number of sides, the distance to an edge for a radius of 1. Zero, and so undrawn, below three. */
const INNER_RADIUS = Float64Array.from({ length: 256 }, (_, sides) =>
  sides < 3 ? 0 : Math.cos(Math.PI / sides),
);

/** The pipeline that draws polygons, circles and boxes. */
export class ShapePipeline implements Pipeline {
  readonly #world: World;
  readonly #renderable: ComponentStore<typeof Renderable.fields>;
  readonly #polygon: ComponentStore<typeof Polygon.fields>;
  readonly #circle: ComponentStore<typeof Circle.fields>;
  readonly #box: ComponentStore<typeof Box.fields>;
  readonly #records = new ShapeRecords();
  readonly name = 'shape';
  readonly components = [Polygon, Circle, Box];
  readonly glsl = shapeGlsl;
  readonly wgsl = async () => (await import('./shape-wgsl.ts')).shapeWgsl;
  readonly resources = { uShapes: this.#records.texture.source };

  constructor(world: World) {
    this.#world = world;
    this.#renderable = storeOf(world, Renderable);
    this.#polygon = storeOf(world, Polygon);
    this.#circle = storeOf(world, Circle);
    this.#box = storeOf(world, Box);
  }

  update(slots: Readonly<Int32Array>, count: number, table: SlotTable): void {
    const { forms, turns, radii } = table;
    const records = this.#records;
    const { components } = this;
    const paint = this.#renderable.columns;
    const polygon = this.#polygon.columns;
    const circle = this.#circle.columns;
    const box = this.#box.columns;
    records.reserve(this.#world.extent);
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      const form = components[forms[slot]];
      if (form === Box) {
        records.write(slot, BOX, box.width[slot] / 2, box.height[slot] / 2, turns[slot], paint);
      } else if (form === Circle || polygon.sides[slot] > MOST_SIDES) {
        const radius = (form === Circle ? circle : polygon).radius[slot];
        records.write(slot, CIRCLE, radius, radius, turns[slot], paint);
      } else {
        const sides = polygon.sides[slot];
        const radius = polygon.radius[slot];
        records.write(slot, sides, radius * INNER_RADIUS[sides], radius, turns[slot], paint);
      }
      table.setQuads(slot, records.pieces(slot), 0);
      radii[slot] = records.radius(slot);
    }
    records.texture.upload();
  }

  destroy(): void {
    this.#records.texture.destroy();
  }
}
