import { expect, test, vi } from 'vitest';
import {
  Circle,
  LocalTweenEnded,
  Parent,
  Polygon,
  Position,
  Renderable,
  Rotation,
  TweenEnded,
  WrapArea,
} from '../../components/index.ts';
import { createRuntime, Local } from '../../src/index.ts';
import { ease, isTweening, stopTweens, tween, tweens } from './index.ts';
import { Tweens } from './tween-components.ts';

/** Ten steps a second, and one entity. */
async function tweenedGame() {
  const game = await createRuntime({ stepRate: 10, plugins: [tweens()] });
  const { world } = game;
  const entity = world.spawn(Position(), Renderable(), Polygon({ sides: 3 }), Circle({ radius: 10 }));
  const trace = (steps: number, read = () => world.get(entity, Position).x) =>
    Array.from({ length: steps }, () => {
      game.step();
      return read();
    });
  return { game, world, entity, trace };
}

test('a tween waits, eases, lands exactly and says so once', async () => {
  const { world, entity, trace } = await tweenedGame();
  tween(world, entity, Position, { x: 160 }, { seconds: 0.4, delay: 0.2, ease: 'quadIn', name: 'slide' });
  expect(trace(6)).toEqual([0, 0, 10, 40, 90, 160]);
  expect(world.events(TweenEnded)).toEqual([{ entity, name: 'slide' }]);
  expect(world.has(entity, Tweens)).toBe(false);
});

test('each repeat reaches the goal, and a yoyo comes home', async () => {
  const { world, entity, trace } = await tweenedGame();
  tween(world, entity, Position, { x: 10 }, { seconds: 0.2, repeat: 1 });
  expect(trace(5)).toEqual([5, 10, 5, 10, 10]);
  tween(world, entity, Position, { x: 4 }, { seconds: 0.2, repeat: 1, yoyo: true, from: { x: 0 } });
  expect(trace(9)).toEqual([2, 4, 2, 0, 2, 4, 2, 0, 0]);
});

test('a delayed tween starts where the one before it ended', async () => {
  const { world, entity, trace } = await tweenedGame();
  tween(world, entity, Position, { x: 0 }, { seconds: 0.2, delay: 0.2 });
  tween(world, entity, Position, { x: 10 }, { seconds: 0.2 });
  expect(trace(4)).toEqual([5, 10, 5, 0]);
});

test('a new tween takes over only the fields that it shares, from where they are', async () => {
  const { game, world, entity } = await tweenedGame();
  tween(world, entity, Position, { x: 100, y: 100 }, { seconds: 1 });
  game.step(2);
  tween(world, entity, Position, { x: 0 }, { seconds: 0.2 });
  game.step();
  expect(world.get(entity, Position)).toEqual({ x: 10, y: 30 });
  game.step(7);
  expect(world.get(entity, Position)).toEqual({ x: 0, y: 100 });
});

test('whole numbers are rounded, colours mix by channel, and an overshoot keeps to the rules', async () => {
  const { game, world, entity, trace } = await tweenedGame();
  tween(world, entity, Polygon, { sides: 8 }, { seconds: 0.2 });
  tween(
    world,
    entity,
    Renderable,
    { fill: 0x0000fe },
    { seconds: 0.2, color: true, from: { fill: 0xfe0000 } },
  );
  tween(world, entity, Circle, { radius: 0.5 }, { seconds: 1, ease: 'backOut' });
  game.step();
  expect([world.get(entity, Polygon).sides, world.get(entity, Renderable).fill]).toEqual([6, 0x7f007f]);
  expect(Math.min(...trace(9, () => world.get(entity, Circle).radius))).toBeGreaterThanOrEqual(0);
});

test('a tween that is stopped, or loses its component, ends with no event', async () => {
  const { game, world, entity } = await tweenedGame();
  tween(world, entity, Position, { x: 9 }, { seconds: 0.1 });
  tween(world, entity, Circle, { radius: 9 }, { seconds: 0.1 });
  stopTweens(world, entity, 'Position');
  expect([isTweening(world, entity, 'Position'), isTweening(world, entity)]).toEqual([false, true]);
  world.remove(entity, Circle);
  game.step();
  expect([world.get(entity, Position).x, isTweening(world, entity), world.events(TweenEnded)]).toEqual([
    0,
    false,
    [],
  ]);
});

test('tweens carry on from a save, and again from a rollback', async () => {
  const [{ game, world, entity, trace }, other] = [await tweenedGame(), await tweenedGame()];
  tween(world, entity, Position, { x: 7 }, { seconds: 0.7, ease: 'sineInOut', repeat: Infinity, yoyo: true });
  game.step(3);
  other.game.load(game.save());
  const point = game.checkpoint();
  const future = trace(20);
  game.rollback(point);
  expect([trace(20), other.trace(20)]).toEqual([future, future]);
  expect(other.game.hash()).toBe(game.hash());
});

test('tweens of cosmetic components and local entities never touch the hash', async () => {
  const [{ game, world, entity }, bare] = [await tweenedGame(), await tweenedGame()];
  tween(world, entity, Renderable, { alpha: 0 }, { seconds: 0.2 });
  tween(world, world.spawn(Local(), Position()), Position, { x: 5 }, { seconds: 0.2 });
  for (let step = 0; step < 2; step++) {
    for (const each of [game, bare.game]) each.step();
    expect(game.hash()).toBe(bare.game.hash());
  }
  expect(world.events(LocalTweenEnded)).toHaveLength(2);
});

test('a real-time tween runs while the game is paused', async () => {
  const { game, world } = await tweenedGame();
  const label = world.spawn(Local(), Position());
  tween(world, label, Position, { x: 100 }, { seconds: 0.1, realTime: true });
  game.ticker.paused = true;
  game.frame(0);
  game.frame(50);
  expect(world.get(label, Position).x).toBe(50);
});

test.each([
  [{ z: 1 }, { seconds: 1 }, 'no numeric field "z"'],
  [{ x: Infinity }, { seconds: 1 }, 'must be finite'],
  [{}, { seconds: 1 }, 'no field to change'],
  [{ x: 1 }, {}, 'has seconds undefined'],
  [{ x: 1 }, { seconds: 1, repeat: -1 }, 'has repeat -1'],
  [{ x: 1 }, { seconds: 1, ease: 'swing' }, 'no ease "swing"'],
  [{ x: 1 }, { seconds: 1, realTime: true }, 'affects play'],
])('a tween to %j with %j is refused', async (to, options, message) => {
  const { world, entity } = await tweenedGame();
  expect(() => tween(world, entity, Position, to, options)).toThrow(message);
  expect(isTweening(world, entity)).toBe(false);
});

test('every easing goes from 0 to 1 with no jump', () => {
  for (const curve of ['quad', 'cubic', 'quart', 'sine', 'circ', 'back', 'elastic', 'bounce']) {
    for (const name of ['In', 'Out', 'InOut'].map((end) => curve + end)) {
      const jumps = Array.from({ length: 2000 }, (_, i) =>
        Math.abs(ease(name, (i + 1) / 2000) - ease(name, i / 2000)),
      );
      expect(Math.max(...jumps), name).toBeLessThan(0.04);
    }
  }
});

test('with shortest, an angle goes the short way, stays from -π to π and lands exactly', async () => {
  const { world, entity, trace } = await tweenedGame();
  world.add(entity, Rotation({ angle: 3 }), Parent({ angle: 3 }));
  tween(world, entity, Rotation, { angle: -3 }, { seconds: 0.3, shortest: true });
  const third = (2 * Math.PI - 6) / 3;
  const angles = trace(3, () => world.get(entity, Rotation).angle);
  expect(angles).toEqual([expect.closeTo(3 + third, 5), expect.closeTo(-3 - third, 5), -3]);
  tween(world, entity, Parent, { angle: -3, x: 90 }, { seconds: 0.3, shortest: true });
  expect(trace(1, () => world.get(entity, Parent))).toMatchObject([{ angle: angles[0], x: 30 }]);
  expect(() =>
    tween(world, entity, Renderable, { fill: 0 }, { seconds: 1, color: true, shortest: true }),
  ).toThrow('keep one');
});

test('with shortest, a Position crosses the edge of a world that wraps', async () => {
  const { world, entity, trace } = await tweenedGame();
  world.resource(WrapArea).width = 100;
  tween(world, entity, Position, { x: 20 }, { seconds: 0.4, from: { x: 80 }, shortest: true });
  expect(trace(4)).toEqual([90, 0, 10, 20]);
});

test('a queue of 250 tweens plays in turn, and is not parsed again at each change', async () => {
  const { game, world, entity, trace } = await tweenedGame();
  const parse = vi.spyOn(JSON, 'parse');
  const goals = Array.from({ length: 250 }, (_, at) => at + 1);
  for (const x of goals) tween(world, entity, Position, { x }, { seconds: 0.1, delay: (x - 1) / 10 });
  const [hash, save] = [game.hash(), game.save()];
  expect(trace(250)).toEqual(goals);
  expect(parse.mock.calls.reduce((sum, [text]) => sum + text.length, 0)).toBeLessThan(250 * 1000);
  game.load(save);
  expect(game.hash()).toBe(hash);
  expect(trace(250)).toEqual(goals);
});
