import { describe, expect, onTestFinished, test } from 'vitest';
import { Body, Box, Circle, Parent, Position, Rotation, teleport, Velocity } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { hierarchy } from '../../systems/hierarchy/index.ts';
import { physics } from '../../systems/physics/index.ts';
import { replay } from '../../systems/replay/index.ts';
import { tween, tweens } from '../../systems/tweens/index.ts';
import { wrap } from '../../systems/wrap/index.ts';
import { EARTH, ENGINES, near } from '../support/physics-scene.ts';

const LIFT = [Box({ width: 200, height: 20 }), Body({ type: 'kinematic', friction: 1 })];

/** Ways to make a lift at (400, 500). Each returns it, with a function that starts it towards a goal. */
const DRIVERS = {
  'a tween'({ world }) {
    const lift = world.spawn(Position({ x: 400, y: 500 }), ...LIFT);
    return { lift, go: (goal, options) => tween(world, lift, Position, goal, { seconds: 2, ...options }) };
  },
  'its tweened parent'({ world }) {
    const parent = world.spawn(Position({ x: 400, y: 500 }));
    const lift = world.spawn(Parent({ entity: parent }), Position({ x: 400, y: 500 }), ...LIFT);
    return {
      lift,
      parent,
      go: (goal, options) => tween(world, parent, Position, goal, { seconds: 2, ...options }),
    };
  },
  'a system that runs after physics'(game) {
    const lift = game.world.spawn(Position({ x: 400, y: 500 }), ...LIFT);
    const go = ({ x = 400, y = 500 }) => {
      const start = game.tick;
      game.ticker.add({
        name: 'lift',
        priority: -100,
        step({ world, tick }) {
          const share = Math.min(1, (tick + 1 - start) / 120);
          Object.assign(world.edit(lift, Position), {
            x: 400 + (x - 400) * share,
            y: 500 + (y - 500) * share,
          });
        },
      });
    };
    return { lift, go };
  },
};

describe.each(ENGINES)('a kinematic body on %s', (_, engine, other) => {
  async function gameWith(plugins = [], gravity = EARTH) {
    const engines = { engine: engine(), engines: [other()], gravity };
    const game = await createRuntime({
      seed: 1,
      plugins: [tweens(), physics(engines), hierarchy(), ...plugins],
    });
    onTestFinished(() => game.destroy());
    return game;
  }

  /** A lift with a crate asleep on it. */
  async function loadedLift(driver, plugins = []) {
    const game = await gameWith(plugins);
    const { world } = game;
    const rig = driver(game);
    const crate = world.spawn(
      Position({ x: 400, y: 470 }),
      Box({ width: 40, height: 40 }),
      Body({ friction: 1 }),
    );
    game.step(60);
    const height = () => world.get(rig.lift, Position).y - world.get(crate, Position).y;
    return { ...rig, game, world, crate, height };
  }

  describe.each(Object.entries(DRIVERS))('that is moved by %s', (_, driver) => {
    test('carries a crate up, ends where it was sent, and keeps no velocity', async () => {
      const { game, world, lift, crate, go, height } = await loadedLift(driver);
      go({ y: 200 });
      game.step(10);
      for (let step = 10; step < 120; step++) {
        near(height(), 30, 4);
        near(world.get(crate, Velocity).y, -150, 10);
        game.step();
      }
      game.step(90);
      near(height(), 30, 1);
      expect([world.get(lift, Position), world.get(lift, Velocity)]).toEqual([
        { x: 400, y: 200 },
        { x: 0, y: 0, angular: 0 },
      ]);
    });

    test('carries it sideways over the edge of a world that wraps', async () => {
      const { game, world, crate, go, height } = await loadedLift(driver, [
        wrap({ width: 500, height: 600 }),
      ]);
      go({ x: 640 });
      game.step(100);
      near(height(), 30, 1);
      near(world.get(crate, Velocity).x, 120, 1);
      // It slipped v² / 2μg = 14 px while it got up to speed.
      near(world.get(crate, Position).x, 100 - 14, 6);
    });

    test.each([
      ['a load', (game) => game.load(game.save())],
      ['a swap', (game) => game.physics.swap(other())],
    ])('does not falter at %s', async (_, interrupt) => {
      const { game, world, crate, go, height } = await loadedLift(driver);
      go({ y: 200 });
      game.step(30);
      // Every step follows one, so a step in which the lift stood still would stop the crate.
      for (let step = 0; step < 12; step++) {
        await interrupt(game);
        game.step();
        near(world.get(crate, Velocity).y, -150, 20);
      }
      near(height(), 30, 4);
    });

    test('has the same future after a rollback', async () => {
      const { game, go } = await loadedLift(driver);
      go({ x: 500, y: 200 });
      for (const wait of [0, 1, 60, 54]) {
        game.step(wait);
        const point = game.checkpoint();
        game.step(8);
        const future = game.hash();
        game.rollback(point);
        game.step(8);
        expect(game.hash()).toBe(future);
        game.rollback(point);
      }
    });
  });

  test('replays to the same hash when the recording starts in mid-move and has a swap', async () => {
    const { game, go } = await loadedLift(DRIVERS['its tweened parent'], [replay()]);
    go({ y: 200 });
    game.step(20);
    game.replay.record();
    game.step(20);
    await game.physics.swap(other());
    game.step(100);
    const viewer = await gameWith([replay()]);
    const playback = await viewer.replay.play(await game.replay.export());
    viewer.step(120);
    expect([playback.divergence, viewer.hash()]).toEqual([undefined, game.hash()]);
  });

  test('pushes a ball away with the speed of a tweened turn', async () => {
    const game = await gameWith([], { x: 0, y: 0 });
    const { world } = game;
    const bat = world.spawn(Position(), Rotation(), ...LIFT);
    const ball = world.spawn(Position({ x: 80, y: 25 }), Circle({ radius: 10 }), Body());
    game.step(60);
    tween(world, bat, Rotation, { angle: 1 }, { seconds: 0.5 });
    game.step(8);
    near(world.get(ball, Velocity).y, 2 * 80, 20);
    game.step(30);
    near(world.get(bat, Rotation).angle, 1, 1e-6);
  });

  test.each([
    ['is teleported', 'a tween', ({ world, lift }) => teleport(world, lift, { x: 400, y: 495 })],
    ['is written once', 'a tween', ({ world, lift }) => world.set(lift, Position({ y: 495 }))],
    [
      'has a teleported parent',
      'its tweened parent',
      ({ world, parent }) => teleport(world, parent, { x: 400, y: 495 }),
    ],
    ['starts a tween somewhere else', 'a tween', ({ go }) => go({ y: 495 }, { from: { y: 495 } })],
  ])(
    'jumps, and throws nothing, when it %s, also just before a load or a rollback',
    async (_, driver, jump) => {
      const interruptions = [
        () => {},
        (game) => game.load(game.save()),
        (game) => game.rollback(game.checkpoint()),
      ];
      for (const interrupt of interruptions) {
        const scene = await loadedLift(DRIVERS[driver]);
        jump(scene);
        interrupt(scene.game);
        for (let step = 0; step < 4; step++) {
          scene.game.step();
          // Moved there in one step, the lift would throw the crate at 300 px/s.
          expect(scene.world.get(scene.crate, Velocity).y).toBeGreaterThan(-100);
        }
        near(scene.world.get(scene.lift, Position).y, 495, 1e-3);
      }
    },
  );

  test.each([
    ['a tween starts over', ({ go }) => go({ y: 506 }, { seconds: 0.25, repeat: 3 })],
    [
      'a system that moves it in every step teleports it',
      ({ game, world, lift }) =>
        game.ticker.add({
          name: 'conveyor',
          step({ tick }) {
            if (tick % 15 === 0) teleport(world, lift, { x: 400, y: 500 });
            else world.edit(lift, Position).y += 0.4;
          },
        }),
    ],
    ['it goes over 2 m in a step', ({ go }) => go({ y: 0 }, { seconds: 0.05 })],
  ])('throws nothing when %s', async (_, drive) => {
    const scene = await loadedLift(DRIVERS['a tween']);
    drive(scene);
    for (let step = 0; step < 50; step++) {
      scene.game.step();
      expect(scene.world.get(scene.crate, Velocity).y).toBeGreaterThan(-100);
    }
  });
});
