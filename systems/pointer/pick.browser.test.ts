import { Container, Graphics, Text, Texture } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import {
  Box,
  Camera,
  Chain,
  Circle,
  Compound,
  DrawOrder,
  Hidden,
  Layer,
  Outline,
  Pickable,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Scale,
  Sprite,
  Svg,
  Viewport,
  WrapArea,
} from '../../components/index.ts';
import { type ComponentInit, Local, slotOf } from '../../src/index.ts';
import { drawnGame } from '../../tests/support/drawn-game.ts';
import { svg } from '../svg/index.ts';
import { pointer } from './index.ts';

async function start() {
  const drawn = await drawnGame();
  const { pick } = await drawn.game.addPlugin(pointer());
  const spawn = (x: number, y: number, ...rest: ComponentInit[]) =>
    drawn.world.spawn(Position({ x, y }), Pickable(), ...rest);
  return { ...drawn, spawn, pick, at: (x: number, y: number) => pick({ x, y })?.entity };
}

test('what is picked is what is drawn, for every kind, turned, mirrored and across a wrapped edge', async () => {
  const { game, world, frame, pixels, spawn, at } = await start();
  Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
  const paper = new OffscreenCanvas(20, 30);
  const pen = paper.getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, 20, 30);
  game.render.textures.set('paper', Texture.from(paper));
  const dart = [
    { x: 25, y: 0 },
    { x: -20, y: 18 },
    { x: -2, y: 0 },
    { x: -20, y: -18 },
  ];
  const pose = [Rotation({ angle: 0.7 }), Scale({ x: -1.3, y: 0.8 })];
  const paint = [...pose, Renderable()];
  spawn(0, 0, Polygon({ sides: 5, radius: 25 }), ...paint);
  spawn(100, 35, Circle({ radius: 15 }), ...pose, Renderable({ stroke: 0xffffff, strokeWidth: 10 }));
  spawn(160, 45, Box({ width: 30, height: 20 }), ...paint);
  spawn(40, 100, Outline({ points: dart }), ...paint);
  spawn(
    100,
    100,
    Compound({
      parts: [
        { shape: 'box', width: 40, height: 8, angle: 1 },
        { shape: 'circle', radius: 9, x: 18 },
      ],
    }),
    ...paint,
  );
  spawn(
    160,
    100,
    Chain({
      points: [
        { x: -20, y: 0 },
        { x: 0, y: 5 },
        { x: 20, y: 0 },
      ],
    }),
    ...pose,
    Renderable({ strokeWidth: 5 }),
  );
  spawn(70, 150, Sprite({ texture: 'paper', anchorX: 0, flipX: true }), ...pose);
  const group = new Container({ x: 5, children: [new Graphics().star(0, 0, 5, 22).fill(0xffffff)] });
  game.render.attach(spawn(140, 195, ...pose), group);
  frame();
  const bytes = pixels();
  const counts = { lit: 0, wrong: 0 };
  for (let y = 0; y < 200; y += 3) {
    for (let x = 0; x < 200; x += 3) {
      const red = bytes[((199 - y) * 200 + x) * 4];
      if (red === 255) counts.lit++;
      if (red === (at(x + 0.5, y + 0.5) ? 0 : 255)) counts.wrong++;
    }
  }
  expect(counts.lit).toBeGreaterThan(550);
  // A chain's ends are drawn square and picked round.
  expect(counts.wrong).toBeLessThan(4);
});

test('the topmost pickable entity wins, through viewports and on screen-space layers', async () => {
  const { game, world, frame, spawn, at, pick } = await start();
  const high = spawn(1000, 0, Box(), Renderable(), DrawOrder({ z: 1 }));
  const low = spawn(1000, 0, Box({ width: 40 }), Renderable());
  world.spawn(Position({ x: 1000 }), Box(), Renderable(), DrawOrder({ z: 2 }));
  world.spawn(Local(), Camera({ zoom: 2 }), Position({ x: 1000 }));
  const inset = world.spawn(
    Local(),
    Camera({ order: 1 }),
    Position({ x: 1000 }),
    Viewport({ width: 0.25, height: 0.25 }),
  );
  world.spawn(Local(), Layer({ name: 'hud', order: 1, space: 'screen' }));
  const label = spawn(110, 110, Local(), DrawOrder({ layer: 'hud' }));
  game.render.attach(label, new Text({ text: 'Play' }));
  frame();
  expect([at(100, 100), at(135, 100), at(145, 100), at(115, 115)]).toEqual([high, low, undefined, label]);
  expect(pick({ x: 30, y: 25 })).toEqual({
    entity: high,
    camera: inset,
    point: { x: 1005, y: 0 },
    local: { x: 5, y: 0 },
  });
  world.add(high, Hidden());
  frame();
  expect(at(100, 100)).toBe(low);
});

test('a pick visits only the pickable entities, and finds the top of a deep pile', async () => {
  const { world, frame, spawn, at } = await start();
  const pile = Array.from({ length: 20 }, (_, i) =>
    spawn(50, 50, Box(), Renderable(), DrawOrder({ z: -Math.abs(i - 7) })),
  );
  for (let i = 0; i < 2000; i++) world.spawn(Position({ x: 50, y: 50 }), Box(), Renderable());
  frame();
  const visits = vi.spyOn(world, 'entityAt');
  expect([at(50, 50), at(150, 150)]).toEqual([pile[7], undefined]);
  expect(visits.mock.calls.length).toBeLessThan(100);
});

test('a pick follows a change of shape, a new owner of the slot, and a rollback', async () => {
  const { game, world, frame, spawn, at } = await start();
  const hitAt = (x: number) => {
    frame();
    return at(x, 100);
  };
  const ball = spawn(100, 100, Circle({ radius: 10 }), Renderable());
  const small = game.checkpoint();
  expect(hitAt(130)).toBeUndefined();
  world.edit(ball, Circle).radius = 40;
  expect(hitAt(130)).toBe(ball);
  world.columns(Circle).radius[slotOf(ball)] = 60;
  expect(hitAt(150)).toBe(ball);
  world.despawn(ball);
  const box = spawn(100, 100, Box({ width: 40 }), Renderable());
  expect([hitAt(130), hitAt(115)]).toEqual([undefined, box]);
  game.rollback(small);
  expect([hitAt(115), hitAt(105)]).toEqual([undefined, ball]);
});

test('an SVG ring is hit on its paint and not in its hole', async () => {
  const { game, frame, spawn, at } = await start();
  const files = await game.addPlugin(svg());
  const ring =
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"><circle cx="40" cy="40" r="30" fill="none" stroke="red" stroke-width="10"/></svg>';
  const entity = spawn(100, 100, Svg({ source: `data:image/svg+xml,${encodeURIComponent(ring)}` }));
  frame();
  await files.ready();
  frame();
  expect([at(130, 100), at(100, 100), at(137, 137)]).toEqual([entity, undefined, undefined]);
});
