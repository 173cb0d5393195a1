import { CanvasSource, Texture } from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import {
  Blend,
  Box,
  Camera,
  DrawOrder,
  Hidden,
  Layer,
  Position,
  Renderable,
  Rotation,
  Scale,
  Viewport,
  WrapArea,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';
import { DataTexture, QuadMesh, type QuadMeshOptions } from '../index.ts';

/** Squares of 10 pixels in a row, 20 apart. */
const squares = {
  glsl: {
    vertex:
      'Corner cornerOf(int quad, vec2 corner) { return Corner(vec2(20 * quad, 0), (corner - 0.5) * 10.0, 8.0); }',
    fragment: 'vec4 colorOf() { return uPaint; }',
  },
  wgsl: {
    vertex:
      'fn cornerOf(quad: i32, corner: vec2f) -> Corner { return Corner(vec2f(f32(20 * quad), 0), (corner - 0.5) * 10.0, 8.0); }',
    fragment: 'fn colorOf() -> vec4f { return uPaint; }',
  },
  uniforms: { uPaint: [1, 0, 0, 1] },
} satisfies QuadMeshOptions;

/** A map of 2 by 2 tiles as one quad, whose fragments look up their tile and sample its half of an image. */
const tiles = {
  glsl: {
    vertex:
      'Corner cornerOf(int quad, vec2 corner) { vCell = corner * 2.0; return Corner(vec2(0), (corner - 0.5) * uSide, uSide); }',
    fragment: `vec4 colorOf() {
      return texture(uSheet, vec2(float(fetch(uMap, int(vCell.y) * 2 + int(vCell.x)).x) * 0.5 + 0.25, 0.5));
    }`,
  },
  wgsl: {
    vertex:
      'fn cornerOf(quad: i32, corner: vec2f) -> Corner { vCell = corner * 2.0; return Corner(vec2f(0), (corner - 0.5) * uSide, uSide); }',
    fragment: `fn colorOf() -> vec4f {
      return textureSample(uSheet, uSheetSampler, vec2f(f32(fetch(uMap, i32(vCell.y) * 2 + i32(vCell.x)).x) * 0.5 + 0.25, 0.5));
    }`,
  },
  varyings: { vCell: 'vec2' },
  uniforms: { uSide: 40 },
} satisfies QuadMeshOptions;

describe.each(APIS)('on %s', (preference) => {
  test("a mesh draws its count of quads with its uniforms, and takes its entity's order, blending and hiding", async () => {
    const { game, world, frame, ink, colorAt } = await drawnGame({ preference });
    const entity = world.spawn(Position({ x: 50, y: 100 }));
    const mesh = new QuadMesh(game.render, entity, squares);
    const areas = [0, 3, 400, 1, 0].map((count) => {
      mesh.count = count;
      frame();
      return ink().area;
    });
    expect(areas).toEqual([0, 300, 800, 100, 0]);

    mesh.count = 1;
    mesh.uniforms.uPaint = [0, 1, 0, 1];
    world.spawn(Position({ x: 50, y: 100 }), Box({ width: 30, height: 30 }), Renderable({ fill: 0x0000ff }));
    const colors = [DrawOrder({ z: -1 }), DrawOrder({ z: 1 }), Blend({ mode: 'add' }), Hidden()].map(
      (change) => {
        world.add(entity, change);
        frame();
        return colorAt(50, 100);
      },
    );
    expect(colors).toEqual([0x0000ff, 0x00ff00, 0x00ffff, 0x0000ff]);
  });

  test('a fragment can fetch records and sample an image, and sees only the records that were touched', async () => {
    const { game, world, frame, colorAt } = await drawnGame({ preference });
    const source = new CanvasSource({ width: 2, height: 1 });
    source.context2D.putImageData(
      new ImageData(new Uint8ClampedArray([255, 0, 0, 255, 0, 0, 255, 255]), 2),
      0,
      0,
    );
    const map = new DataTexture(1);
    const textures = { uMap: map, uSheet: new Texture({ source }) };
    new QuadMesh(game.render, world.spawn(Position({ x: 100, y: 100 })), { ...tiles, textures }).count = 1;
    const corners = () => {
      frame();
      return [colorAt(90, 90), colorAt(110, 90), colorAt(90, 110), colorAt(110, 110)];
    };
    expect(corners()).toEqual([0xff0000, 0xff0000, 0xff0000, 0xff0000]);
    map.words[1] = 1;
    expect(corners()[1]).toBe(0xff0000);
    map.touch(1);
    expect(corners()).toEqual([0xff0000, 0x0000ff, 0xff0000, 0xff0000]);
  });

  test("in the layer's space it ignores the entity's pose, and on a screen layer it does not wrap", async () => {
    const { game, world, frame, ink } = await drawnGame({ preference });
    const entity = world.spawn(Position({ x: 70, y: 30 }), Rotation({ angle: 1 }), Scale({ x: -2, y: 3 }));
    new QuadMesh(game.render, entity, { ...squares, space: 'layer' }).count = 2;
    frame();
    expect(ink()).toMatchObject({ area: 75, y: 2.5 });
    Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
    frame();
    expect(ink()).toMatchObject({ area: 200, y: 100 });
    world.spawn(Layer({ name: 'hud', space: 'screen' }));
    world.add(entity, DrawOrder({ layer: 'hud' }));
    frame();
    expect(ink().area).toBe(75);
  });

  test('making and destroying meshes leaves no buffer behind, and gives no warning', async () => {
    const { game, world, frame } = await drawnGame({ preference });
    const warn = vi.spyOn(console, 'warn');
    const counts = [1, 2, 3, 4].map(() => {
      const entity = world.spawn(Position());
      const mesh = new QuadMesh(game.render, entity, squares);
      mesh.count = 1;
      frame();
      world.despawn(entity);
      frame();
      mesh.destroy();
      mesh.destroy();
      return Object.values(Reflect.get(game.render.renderer.buffer, '_managedBuffers').items).filter(Boolean)
        .length;
    });
    expect(counts[3]).toBe(counts[1]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });
});

test('a beforeDraw that throws is reported once, and the rest is drawn', async () => {
  const { game, world, frame, ink } = await drawnGame();
  const beforeDraw = () => {
    throw new Error('no data');
  };
  new QuadMesh(game.render, world.spawn(Position()), { ...squares, beforeDraw });
  new QuadMesh(game.render, world.spawn(Position({ x: 50, y: 50 })), squares).count = 1;
  expect(frame).toThrow(/QuadMesh on entity \d+ failed: .*no data/);
  frame();
  expect(ink().area).toBe(100);
});

test("beforeView gets each camera's view, and what it throws is reported", async () => {
  const { game, world, frame } = await drawnGame();
  world.spawn(Position({ x: 500, y: 0 }), Camera({ zoom: 2 }), Viewport({ width: 0.5 }));
  world.spawn(Position(), Camera(), Viewport({ x: 0.5, width: 0.5 }));
  const seen: number[][] = [];
  new QuadMesh(game.render, world.spawn(Position()), {
    ...squares,
    beforeView({ bounds, center, pixelsPerUnit }) {
      if (seen.push([bounds.minX, bounds.maxY, center.x, pixelsPerUnit]) === 2) throw new Error('no view');
    },
  });
  frame();
  expect(seen).toEqual([
    [475, 50, 500, 2],
    [-50, 100, 0, 1],
  ]);
  expect(frame).toThrow(/QuadMesh on entity \d+ failed: .*no view/);
});

test('bad options are refused by name, and attach nothing', async () => {
  const { game, world } = await drawnGame({ preference: 'webgpu' });
  const entity = world.spawn(Position());
  const make = (options: object) => () => new QuadMesh(game.render, entity, { ...squares, ...options });
  expect(make({ wgsl: undefined })).toThrow('runs on WebGPU');
  expect(make({ glsl: { vertex: '', fragment: '' } })).toThrow('glsl.vertex to define cornerOf');
  expect(make({ uniforms: { uPaint: [1, 2, 3, 4, 5] } })).toThrow('uniform uPaint');
  expect(make({ textures: { uImage: 'ship.png' } })).toThrow('texture uImage');
  expect(make({ varyings: { vPoint: 'vec2f' } })).toThrow('varying vPoint');
  expect(make({ uniform: {} })).toThrow('no option "uniform"');
  expect(game.render.attached(entity)).toEqual([]);
  expect(() => Object.assign(make({})(), { count: 1.5 })).toThrow('count is 1.5');
  expect(() => new DataTexture(3 as 4)).toThrow('1, 2 or 4');
  expect(() => new DataTexture(4).reserve(1e9)).toThrow('the most is');
});
