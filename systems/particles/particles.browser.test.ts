import { Rectangle, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  burst,
  DrawOrder,
  Emitter,
  Hidden,
  Layer,
  Parent,
  Position,
  Renderable,
  Rotation,
  Scale,
  WrapArea,
} from '../../components/index.ts';
import { createRuntime, Local } from '../../src/index.ts';
import { APIS, drawnGame } from '../../tests/support/drawn-game.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { moveOrigin, origin } from '../origin/index.ts';
import { defineScene, scenes } from '../scenes/index.ts';
import { particles } from './index.ts';

const middle = { x: 100, y: 100 };
const steady = {
  shape: 'circle',
  size: 20,
  speed: 0,
  speedVariation: 0,
  spread: 0,
  lifeVariation: 0,
  endAlpha: 1,
};
const one = { ...steady, count: 1 };

async function particleGame(options = {}, preference = 'webgl') {
  const drawn = await drawnGame({ preference });
  await drawn.game.addPlugin(particles(options));
  const api = drawn.game.particles;
  drawn.frame();
  drawn.frame(1);
  const run = (steps, each = 5) => {
    for (let done = 0; done < steps; done += each) drawn.frame(each);
  };
  /** Clears the picture, and draws one particle that is this many steps old. */
  const show = (style, steps = 0, at = middle) => {
    api.clear();
    burst(drawn.world, at, { ...one, ...style });
    drawn.frame();
    run(steps);
    return drawn.ink();
  };
  return { ...drawn, api, run, show };
}

describe.each(APIS)('on %s', (preference) => {
  test('each shape covers its area', async () => {
    const { show } = await particleGame({}, preference);
    const areas = [
      [{ size: 40 }, Math.PI * 400],
      [{ shape: 'dot', size: 40 }, Math.PI * 20.5 ** 2 * 0.3],
      [{ shape: 'polygon', sides: 4, size: 40 }, 800],
      [{ shape: 'ring', size: 80, thickness: 4 }, Math.PI * 80 * 4],
      [{ shape: 'line', size: 80, thickness: 4 }, 320 + Math.PI * 4],
    ];
    for (const [style, area] of areas) expect(show(style).area / area).toBeCloseTo(1, 1.5);
    const streak = show({ shape: 'streak', size: 4, speed: 120, trail: 0.25 }, 30);
    // It is 30 long and ends at 160, fading towards its tail.
    expect(streak.x).toBeCloseTo(150, -0.5);
  });

  test('a particle follows the exact path under drag and gravity, and changes over its life', async () => {
    const { show, colorAt, api, run, ink } = await particleGame({}, preference);
    for (const drag of [0.01, 3]) {
      const { x, y } = show({ speed: 100, drag, gravityY: 200 }, 30);
      const coasted = (1 - Math.exp(-drag / 2)) / drag;
      expect(x).toBeCloseTo(100 + 100 * coasted, 0.7);
      expect(y).toBeCloseTo(100 + (200 * (0.5 - coasted)) / drag, 0.7);
    }
    expect(show({ endScale: 3, endAlpha: 0 }, 30).area / (Math.PI * 200)).toBeCloseTo(1, 1.5);
    show({ color: 0xc80000, endColor: 0x0000c8 }, 30);
    expect(colorAt(100, 100)).toBe(0x640064);
    run(35);
    expect([ink().area, api.count]).toEqual([0, 0]);
  });

  test('particles lie at their z, blend, and show across the edges of a world that wraps', async () => {
    const { world, show, colorAt } = await particleGame({}, preference);
    world.spawn(
      Position(middle),
      Box({ width: 50, height: 50 }),
      Renderable({ fill: 0x0000ff }),
      DrawOrder({ z: 1 }),
    );
    const seen = [{ z: 0 }, { z: 2 }, { z: 2, blend: 'add' }].map((style) => {
      show({ color: 0xff0000, ...style });
      return colorAt(100, 100);
    });
    expect(seen).toEqual([0x0000ff, 0xff0000, 0xff00ff]);

    Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
    const wrapped = show({}, 0, { x: 600, y: -200 });
    expect(wrapped.area / (Math.PI * 100)).toBeCloseTo(1, 1.5);
    expect(wrapped.x).toBeCloseTo(100, 0);
    world.spawn(Layer({ name: 'hud', space: 'screen', order: 1 }));
    expect(show({ layer: 'hud' }, 0, { x: 0, y: 0 }).area / (Math.PI * 25)).toBeCloseTo(1, 1.3);
  });

  test('a textured particle shows its frame, tinted, and outlives its texture', async () => {
    const { game, show, colorAt, frame, ink } = await particleGame({}, preference);
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 8 });
    const context = canvas.getContext('2d');
    context.fillStyle = '#fff';
    context.fillRect(8, 0, 16, 8);
    const { source } = Texture.from(canvas);
    const texture = game.render.textures.set(
      'half',
      new Texture({ source, frame: new Rectangle(16, 0, 16, 8) }),
    );
    const { area, x } = show({ texture: 'half', size: 40, color: 0xff8000 });
    expect([Math.round(area / 10), Math.round(x), colorAt(90, 100)]).toEqual([40, 90, 0xff8000]);
    texture.destroy(true);
    expect(frame).toThrow('Particles show "half"');
    frame();
    expect(ink().area).toBe(0);
  });

  test('a textured particle shows nothing of the frames around its own', async () => {
    const { game, show, colorAt } = await particleGame({}, preference);
    const canvas = Object.assign(document.createElement('canvas'), { width: 6, height: 6 });
    const context = canvas.getContext('2d');
    context.fillStyle = 'red';
    context.fillRect(0, 0, 6, 6);
    context.fillStyle = 'lime';
    context.fillRect(2, 2, 2, 2);
    const { source } = Texture.from(canvas);
    game.render.textures.set('middle', new Texture({ source, frame: new Rectangle(2, 2, 2, 2) }));
    show({ texture: 'middle', size: 40 });
    expect([colorAt(81, 81), colorAt(118, 118)]).toEqual([0x00ff00, 0x00ff00]);
  });
});

test('an emitter turns with its entity, keeps its rate, and lays an even trail at any display rate', async () => {
  const inks = [];
  for (const each of [0.5, 4]) {
    const { game, world, api, run, ink, colorAt } = await particleGame();
    const style = { ...steady, size: 4, rate: 600, offsetX: 30, life: 9 };
    const ship = world.spawn(Position({ x: 10, y: 50 }), Rotation({ angle: Math.PI / 2 }), Emitter(style));
    game.ticker.add({
      name: 'fly',
      step: () => world.set(ship, Position({ x: world.get(ship, Position).x + 10 })),
    });
    run(16, each);
    inks.push(ink());
    expect(ink().y).toBeCloseTo(80, 1);
    for (let x = 25; x < 150; x += 11) expect(colorAt(x, 80)).toBe(0xffffff);
    const { count } = api;
    expect(Math.abs(count - 160)).toBeLessThanOrEqual(10);
    world.add(ship, Hidden());
    run(4, each);
    expect(api.count).toBe(count);
  }
  expect(inks[0].area).toBeCloseTo(inks[1].area, 0);
});

test('an emitter mirrors and scales with its entity and its parents', async () => {
  const { game, world, api, run, ink } = await particleGame();
  await game.addPlugin(hierarchy());
  const exhaust = Emitter({ ...steady, size: 8, offsetX: -30, direction: Math.PI, speed: 60, rate: 0 });
  /** One particle, a quarter of a second old. */
  const puff = (emitter) => {
    api.clear();
    run(1, 1);
    world.set(emitter, Emitter({ rate: 60 }));
    run(1, 1);
    world.set(emitter, Emitter({ rate: 0 }));
    run(15);
    const { x, y, area } = ink();
    return [
      Math.round((x - 100) / 5) * 5 + 0,
      Math.round((y - 100) / 5) * 5 + 0,
      Math.round(area / (16 * Math.PI)),
    ];
  };
  const ship = world.spawn(Position(middle), Scale(), Rotation(), exhaust);
  expect(puff(ship)).toEqual([-45, 0, 1]);
  world.set(ship, Scale({ x: -1 }));
  expect(puff(ship)).toEqual([45, 0, 1]);
  world.set(ship, Scale({ x: -2, y: 2 }), Rotation({ angle: Math.PI / 2 }));
  expect(puff(ship)).toEqual([0, 90, 4]);
  const nozzle = world.spawn(Parent({ entity: ship, x: 10, scaleX: 0.5, scaleY: 0.5 }), exhaust);
  expect(puff(nozzle)).toEqual([0, 25, 1]);
});

describe('in scenes', () => {
  const lasting = { ...steady, life: 99 };

  async function levelGame(scene) {
    const drawn = await particleGame();
    const Level = defineScene({ name: 'level', ...scene });
    await drawn.game.addPlugin(hierarchy());
    await drawn.game.addPlugin(scenes([Level]));
    const enter = async () => {
      await drawn.game.scenes.enter(Level);
      drawn.frame(1);
    };
    await enter();
    return { ...drawn, enter };
  }

  test('particles go with a level that is restarted, and those of no level stay', async () => {
    let ship = 0;
    const { world, api, run, ink, enter } = await levelGame({
      enter({ world }) {
        ship = world.spawn(Position(middle), Emitter({ ...lasting, rate: 0 }));
      },
    });
    const stars = world.spawn(Position({ x: 30, y: 30 }), Emitter(lasting));
    world.set(ship, Emitter({ rate: 60 }));
    // As a game's view adds them, from outside the scene.
    world.spawn(Local(), Parent({ entity: ship, x: 40 }), Emitter(lasting));
    burst(world, { x: 150, y: 150 }, { ...lasting, count: 1 });
    run(5);
    world.despawn(stars);
    expect(api.count).toBe(16);
    await enter();
    expect([api.count, Math.round(ink().x), Math.round(ink().y)]).toEqual([5, 30, 30]);
  });

  test("a level's last bursts never start, and those of the next level's start do", async () => {
    const { api, run, enter } = await levelGame({
      setup: ({ world, addSystem }) =>
        addSystem({ name: 'pop', step: () => burst(world, middle, { ...lasting, count: 10 }) }),
      enter: ({ world }) => burst(world, middle, { ...lasting, count: 1 }),
    });
    run(5);
    expect(api.count).toBe(51);
    await enter();
    expect(api.count).toBe(1);
  });

  test("a menu takes its own particles away, even in a pause, and leaves the level's", async () => {
    const { game, world, api, frame } = await levelGame({});
    const Menu = defineScene({
      name: 'menu',
      local: true,
      enter: () => burst(world, middle, { ...lasting, count: 7 }),
    });
    await game.scenes.overlay(Menu);
    burst(world, middle, { ...lasting, count: 1 });
    frame();
    expect(api.count).toBe(8);
    game.scenes.leave(Menu);
    frame();
    expect(api.count).toBe(1);
  });
});

test('particles in the world move with its origin, and those on the screen stay', async () => {
  const { game, world, show, frame, ink } = await particleGame();
  await game.addPlugin(origin());
  world.spawn(Layer({ name: 'hud', space: 'screen' }));
  const moved = ['', 'hud'].map((layer) => {
    show({ layer });
    moveOrigin(world, { x: 40, y: 0 });
    frame(1);
    return Math.round(ink().x);
  });
  expect(moved).toEqual([60, 100]);
});

test('particles inherit the velocity of their emitter, and outlive it', async () => {
  const { game, world, run, ink } = await particleGame();
  const ship = world.spawn(Position({ x: 20, y: 100 }), Emitter({ ...steady, rate: 0, inherit: 0.5 }));
  const stop = game.ticker.add({
    name: 'fly',
    step: () => world.set(ship, Position({ x: world.get(ship, Position).x + 4 })),
  });
  run(3, 1);
  world.set(ship, Emitter({ rate: 60 }));
  run(1, 1);
  stop();
  world.despawn(ship);
  run(5);
  const { x } = ink();
  run(20);
  expect(ink().x - x).toBeCloseTo(40, 0);
});

test('particles move equally in each frame, freeze in a pause, and stay out of the hash', async () => {
  const { game, show, frame, ink } = await particleGame();
  let { x } = show({ speed: 300, life: 5 }, 0, { x: 30, y: 100 });
  for (let i = 0; i < 6; i++) {
    frame(0.4);
    expect(ink().x - x).toBeCloseTo(2, 1);
    x = ink().x;
  }
  game.ticker.paused = true;
  frame(5);
  expect(ink().x).toBe(x);
  const headless = await createRuntime();
  headless.step(game.tick);
  expect(game.hash()).toBe(headless.hash());
});

test('a load or rollback clears particles, and steps that are run again make none', async () => {
  const { game, world, api, show, frame, ink } = await particleGame();
  const [saved, point] = [game.save(), game.checkpoint()];
  for (const goBack of [() => game.load(saved), () => game.rollback(point)]) {
    show({});
    burst(world, middle, one);
    goBack();
    frame();
    expect([api.count, ink().area]).toEqual([0, 0]);
  }
  world.spawn(Position(middle), Emitter());
  game.ticker.add({ name: 'pop', step: () => burst(world, middle) });
  game.rerun(10);
  frame();
  expect(api.count).toBe(0);
});

test('density scales births, and near the cap every source thins out', async () => {
  const { game, world, api, frame } = await particleGame({ max: 1000, density: 0.25 });
  const born = (count) => {
    const before = api.count;
    burst(world, middle, { count, size: 1 });
    frame();
    return api.count - before;
  };
  expect([born(100), born(1)]).toEqual([25, 1]);
  api.density = 0;
  expect(born(100)).toBe(0);
  api.density = 1;
  expect([born(849), born(100), born(1e9), born(1)]).toEqual([849, 50, 75, 0]);
  world.spawn(Position(middle), Emitter({ rate: 1e30 }));
  game.step(200);
  expect(api.count).toBe(1000);
});

test('the survivors keep their place when the dead are dropped, however long the game has run', async () => {
  const { game, world, show, frame, ink } = await particleGame();
  show({ speed: 0.1, life: 1000 });
  burst(world, middle, { count: 3000, size: 1 });
  frame();
  game.step(60 * 300);
  frame();
  expect(ink().x).toBeCloseTo(130, 1);
});

test('bad values are refused by name, and a bad burst spoils no other', async () => {
  const { world, api, frame } = await particleGame();
  expect(() => burst(world, { x: Number.NaN, y: 0 })).toThrow('must be finite');
  expect(() => burst(world, middle, { count: -1 })).toThrow('count is -1');
  expect(() => Object.assign(api, { density: 2 })).toThrow('from 0 to 1');
  burst(world, middle, { colour: 1 });
  burst(world, middle, one);
  expect(frame).toThrow('no field "colour"');
  expect(api.count).toBe(1);
  await expect(createRuntime({ plugins: [particles({ max: 0 })] })).rejects.toThrow('max is 0');
  await expect(createRuntime({ plugins: [particles()] })).rejects.toThrow('render');
});
