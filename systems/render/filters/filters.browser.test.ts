import { BlurFilter, ColorMatrixFilter, defaultFilterVert, Filter } from 'pixi.js';
import { OutlineFilter } from 'pixi-filters';
import { describe, expect, test } from 'vitest';
import {
  Blend,
  Box,
  Camera,
  DrawOrder,
  Filters,
  Layer,
  Position,
  Renderable,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const small = { width: 100, height: 100 };
const square = (x: number, y: number, fill = 0xff0000) =>
  [Position({ x, y }), Box({ width: 20, height: 20 }), Renderable({ fill })] as const;

/** Turns red to green, green to blue and blue to red. */
function hueTurn(): Filter {
  const filter = new ColorMatrixFilter();
  filter.matrix = [0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0];
  return filter;
}

const whiten = (): Filter =>
  Filter.from({
    gl: {
      vertex: defaultFilterVert,
      fragment: `in vec2 vTextureCoord; uniform sampler2D uTexture; out vec4 finalColor;
        void main() { finalColor = texture(uTexture, vTextureCoord).aaaa; }`,
    },
  });

describe.each(APIS)('on %s', (preference) => {
  test("an entity's, a layer's and a camera's filters stack, and come off again", async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    game.render.filters.set('turn', hueTurn());
    const turn = Filters({ names: ['turn'] });
    const layer = world.spawn(Layer({ name: 'top', order: 1 }), turn);
    world.spawn(Layer({ name: 'hud', order: 2, space: 'screen' }));
    world.spawn(...square(50, 10), DrawOrder({ layer: 'hud' }));
    const twice = world.spawn(...square(470, 0), Filters({ names: ['turn', 'turn'] }));
    world.spawn(...square(500, 0));
    world.spawn(...square(530, 0), DrawOrder({ layer: 'top' }));
    const camera = world.spawn(Camera(), Position({ x: 500 }));
    const colors = () => {
      frame();
      return [colorAt(20, 50), colorAt(50, 50), colorAt(80, 50), colorAt(50, 10)];
    };
    expect(colors()).toEqual([0x0000ff, 0xff0000, 0x00ff00, 0xff0000]);
    world.add(camera, turn);
    expect(colors()).toEqual([0xff0000, 0x00ff00, 0x0000ff, 0xff0000]);
    for (const entity of [camera, layer, twice]) world.remove(entity, Filters);
    expect(colors()).toEqual([0xff0000, 0xff0000, 0xff0000, 0xff0000]);
  });

  test('a filtered entity keeps its blend mode', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    game.render.filters.set('turn', hueTurn());
    for (const [x, mode] of [
      [20, 'add'],
      [70, 'multiply'],
    ] as const) {
      world.spawn(...square(x, 50, 0xff8000));
      world.spawn(...square(x, 50), Blend({ mode }), Filters({ names: ['turn'] }));
    }
    frame();
    expect([colorAt(20, 50), colorAt(70, 50)]).toEqual([0xffff00, 0x008000]);
  });

  test('padding lets a filter reach past an entity, even from out of view', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    game.render.filters.set('outline', new OutlineFilter({ thickness: 6, color: 0x00ff00, quality: 0.5 }));
    game.render.filters.set('blur', new BlurFilter({ strength: 8 }));
    world.spawn(...square(70, 20), Filters({ names: ['outline'] }));
    world.spawn(...square(-13, 70), Filters({ names: ['blur'] }));
    frame();
    expect([colorAt(70, 20), colorAt(83, 20), colorAt(90, 20)]).toEqual([0xff0000, 0x00ff00, 0]);
    expect(colorAt(0, 70) >> 16).toBeGreaterThan(20);
  });

  test('filters stay sharp after a resize and a change of resolution', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ ...small, preference });
    game.render.filters.set('turn', hueTurn());
    world.spawn(...square(0, 0), Filters({ names: ['turn'] }));
    world.spawn(Camera(), Filters({ names: ['turn'] }));
    frame();
    game.render.renderer.resize(60, 40, 3);
    frame();
    expect([59, 60, 119, 120].map((x) => colorAt(x, 60))).toEqual([0, 0x0000ff, 0x0000ff, 0]);
  });
});

test('a custom shader runs once it is named; until then the entity is drawn plain', async () => {
  const { game, world, frame, colorAt } = await drawnGame(small);
  world.spawn(...square(50, 50), Filters({ names: ['flash'] }));
  expect(frame).toThrow(/Filters names "flash", which is no filter/);
  expect(colorAt(50, 50)).toBe(0xff0000);
  game.render.filters.set('flash', whiten());
  frame();
  expect(colorAt(50, 50)).toBe(0xffffff);
});

test('what cannot run as a filter is refused', async () => {
  const { filters } = (await drawnGame({ ...small, preference: 'webgpu' })).game.render;
  expect(() => filters.set('flash', whiten())).toThrow(/cannot run on webgpu; give it a gpuProgram/);
  expect(() => filters.set('blur', BlurFilter as never)).toThrow(/must be a Pixi Filter/);
  expect(filters.names()).toEqual([]);
});
