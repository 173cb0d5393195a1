import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  Box,
  LocalPointerEvent,
  Parent,
  Pickable,
  type PointerAction,
  PointerCommand,
  Position,
  Renderable,
} from '../../components/index.ts';
import {
  type Command,
  type ComponentInit,
  createRuntime,
  type Entity,
  Local,
  type Runtime,
} from '../../src/index.ts';
import { drawnGame } from '../../tests/support/drawn-game.ts';
import { hierarchy } from '../hierarchy/index.ts';
import type { RenderOptions } from '../render/index.ts';
import { pointer } from './index.ts';

const box = (x: number, y: number): ComponentInit[] => [
  Position({ x, y }),
  Box({ width: 40, height: 40 }),
  Renderable(),
  Pickable(),
];

/** A game that Chromium's own input reaches, at points of the game's screen. */
async function start(options: RenderOptions = {}) {
  const drawn = await drawnGame(options);
  const { game, world, frame } = drawn;
  await game.addPlugin(hierarchy());
  const api = await game.addPlugin(pointer());
  const actions: PointerAction[] = [];
  game.ticker.add({
    name: 'listen',
    step: () => void actions.push(...world.commands(PointerCommand)),
    frame: () => void actions.push(...world.events(LocalPointerEvent)),
  });
  const inPage = (x: number, y: number) => {
    const outer = (window.frameElement as Element).getBoundingClientRect();
    const { left, top, width } = game.render.canvas.getBoundingClientRect();
    const [zoom, fit] = [outer.width / innerWidth, width / 200];
    return { x: outer.left + (left + x * fit) * zoom, y: outer.top + (top + y * fit) * zoom };
  };
  const mouse = (
    type: 'mouseMoved' | 'mousePressed' | 'mouseReleased' | 'mouseWheel',
    x: number,
    y: number,
    rest = {},
  ) =>
    cdp().send('Input.dispatchMouseEvent', {
      type,
      ...inPage(x, y),
      button: /Pre|Rel/.test(type) ? 'left' : 'none',
      ...rest,
    });
  const touch = (type: 'touchStart' | 'touchEnd' | 'touchCancel', ...points: [number, number, number][]) =>
    cdp().send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([id, x, y]) => ({ id, ...inPage(x, y) })),
    });
  onTestFinished(
    async () => void (await cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 600, y: 600 })),
  );
  const take = () => {
    frame(1);
    return actions.splice(0);
  };
  /** What each entity has been told since the last call. */
  const told = (...entities: Entity[]) => {
    const all = take();
    return entities.map((each) =>
      all
        .filter(({ entity }) => entity === each)
        .map(({ type }) => type)
        .join(' '),
    );
  };
  frame();
  return { ...drawn, api, mouse, touch, take, told };
}

test('a mouse hovers, clicks, drags out and scrolls, and parents hear of it', async () => {
  const { game, world, mouse, take, told, api } = await start();
  const parent = world.spawn(...box(50, 50));
  const child = world.spawn(...box(0, 0), Parent({ entity: parent, x: 60 }), Pickable({ cursor: 'grab' }));
  take();
  await mouse('mouseMoved', 105, 50);
  expect(take().find(({ entity }) => entity === parent)).toMatchObject({
    type: 'over',
    target: child,
    x: expect.closeTo(105),
    localX: expect.closeTo(55),
  });
  expect(api.primary).toMatchObject({ entity: child, isDown: false, world: { x: expect.closeTo(105) } });
  expect(game.render.canvas.style.cursor).toBe('grab');
  await mouse('mousePressed', 105, 50);
  await mouse('mouseReleased', 105, 50);
  expect(told(child, parent)).toEqual(['down up click', 'down up click']);

  await mouse('mousePressed', 105, 50);
  await mouse('mouseMoved', 50, 50, { button: 'left' });
  await mouse('mouseReleased', 50, 50);
  expect(told(child, parent)).toEqual(['down out move upOutside', 'down move up click']);

  await mouse('mouseWheel', 50, 50, { deltaX: 0, deltaY: 30 });
  await expect.poll(take).toMatchObject([{ type: 'wheel', entity: parent, deltaY: 30 }]);

  await mouse('mousePressed', 50, 50);
  await mouse('mousePressed', 50, 50, { button: 'middle', buttons: 5 });
  await mouse('mouseReleased', 50, 50, { button: 'middle', buttons: 1 });
  expect(take().map(({ type, button }) => type + button)).toEqual(['down0', 'down1', 'up1', 'click1']);
  await mouse('mouseMoved', 300, 50, { button: 'left' });
  await mouse('mouseReleased', 300, 50);
  expect(told(parent)).toEqual(['out move upOutside']);
  expect(api.all).toEqual([]);
});

test('an entity that moves under a still pointer is told, on a stretched dense canvas', async () => {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'width: 300px; height: 300px';
  onTestFinished(() => parent.remove());
  const { world, mouse, take, told } = await start({ parent, resize: 'fit', resolution: 2 });
  const rock = world.spawn(...box(50, 50));
  take();
  await mouse('mouseMoved', 150, 150);
  for (const [x, expected] of [
    [168, 'over'],
    [172, 'out'],
  ] as const) {
    world.set(rock, Position({ x, y: 150 }));
    expect([...told(rock), ...told(rock), ...told(rock)].join('')).toBe(expected);
  }
});

test('the pointer still maps right after the parent is resized and the pixel ratio changes', async () => {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'width: 100px; height: 100px';
  onTestFinished(() => {
    parent.remove();
    vi.unstubAllGlobals();
  });
  const { game, world, mouse, take, told } = await start({ parent, resize: 'fit', resolution: undefined });
  const rock = world.spawn(...box(150, 150));
  const crossEdge = async (pixels: number) => {
    await vi.waitUntil(() => take() && game.render.canvas.width === pixels, 30_000);
    const heard = [];
    for (const x of [127, 133, 167, 173]) {
      await mouse('mouseMoved', x, 150);
      heard.push(told(rock)[0].replace(/ ?move/, ''));
    }
    return heard;
  };
  const expected = ['', 'over', '', 'out'];
  expect(await crossEdge(100)).toEqual(expected);
  parent.style.cssText = 'width: 400px; height: 300px';
  expect(await crossEdge(300)).toEqual(expected);
  vi.stubGlobal('devicePixelRatio', 2);
  expect(await crossEdge(600)).toEqual(expected);
});

test('two fingers are told apart, and a cancelled one does not click', async () => {
  const { world, touch, take, told, api } = await start();
  const [left, right] = [world.spawn(...box(50, 50)), world.spawn(...box(150, 50))];
  take();
  await touch('touchStart', [0, 50, 50], [1, 150, 50]);
  expect(told(left, right)).toEqual(['over down', 'over down']);
  expect(api.all).toMatchObject([left, right].map((entity) => ({ entity, device: 'touch', isDown: true })));
  await touch('touchEnd', [0, 50, 50]);
  await touch('touchCancel');
  expect(told(left, right)).toEqual(['up click out', 'cancel out']);
  expect(api.all).toEqual([]);
});

test('while paused, Local entities answer and the simulation hears nothing', async () => {
  const { game, world, mouse, take, told } = await start();
  const [button, rock] = [world.spawn(Local(), ...box(50, 50)), world.spawn(...box(150, 50))];
  take();
  game.ticker.paused = true;
  const before = game.hash();
  for (const x of [150, 50])
    for (const type of ['mousePressed', 'mouseReleased'] as const) await mouse(type, x, 50);
  expect(told(button)).toEqual(['over down up click']);
  expect(game.hash()).toBe(before);
  game.ticker.paused = false;
  expect([...told(rock), ...told(rock)]).toEqual(['', '']);
});

test('the commands of a click reproduce the game headless', async () => {
  const { game, world, mouse, take } = await start();
  const headless = await createRuntime({ plugins: [hierarchy()] });
  const recorded: (readonly Command[])[] = [];
  game.intercept((commands, tick) => {
    recorded[tick] = commands;
    return commands;
  });
  headless.intercept((_, tick) => recorded[tick]);
  const [rock] = [game, headless].map(({ world, ticker }: Runtime) => {
    ticker.add({
      name: 'nudge',
      step() {
        for (const { type, target, x, y } of world.commands(PointerCommand))
          if (type === 'click') world.set(target, Position({ x, y }));
      },
    });
    return world.spawn(...box(50, 50));
  });
  world.spawn(Local(), ...box(0, 0), Parent({ entity: rock, x: 50 }));
  take();
  for (const type of ['mousePressed', 'mouseReleased'] as const) await mouse(type, 100, 50);
  take();
  headless.step(game.tick);
  expect(headless.world.get(rock, Position).x).toBeCloseTo(100);
  expect(headless.hash()).toBe(game.hash());
});
