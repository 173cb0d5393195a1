import assert from 'node:assert/strict';
import { defineResource } from 'bolide';
import { Body, Box, Circle, DistanceJoint, Parent, Position, TimerFired } from 'bolide/components';
import {
  defineScene,
  enterScene,
  InScene,
  leaveScene,
  overlayScene,
  type ScenesApi,
  scenes,
} from 'bolide/scenes';
import { every } from 'bolide/timers';
import { tween } from 'bolide/tweens';
import fc from 'fast-check';
import { edit, type Feature, type Game } from '../feature.ts';

/** What the scenes' systems have done, so that a step too many or too few reaches the hash. */
const Tally = defineResource('SceneTally', { steps: 0, bells: 0 });

/** A lift with a sensor and a pendulum, and a bell. */
const Level = defineScene<number>({
  name: 'level',
  setup({ world, addSystem }) {
    world.spawn(Position());
    const step = (): void => {
      const tally = world.resource(Tally);
      tally.steps++;
      tally.bells += world.events(TimerFired).length;
    };
    addSystem({ name: 'level', step });
  },
  enter({ world, params: x }) {
    const lift = world.spawn(Position({ x, y: 120 }), Box({ width: 60 }), Body({ type: 'kinematic' }));
    const bob = world.spawn(Position({ x: x + 10, y: 160 }), Circle(), Body());
    world.spawn(DistanceJoint({ a: lift, b: bob }));
    world.spawn(
      Parent({ entity: lift, y: -20 }),
      Position(),
      Circle(),
      Body({ type: 'kinematic', sensor: true }),
    );
    tween(world, lift, Position, { y: 60 }, { seconds: 0.5, yoyo: true });
    every(world, 0.4, 'bell');
  },
});

const Shop = defineScene({
  name: 'shop',
  enter: ({ world }) => void world.spawn(Position({ x: 120, y: 90 }), Box(), Body()),
});

const stackOf = (game: Game): readonly string[] => (game as Game & { scenes: ScenesApi }).scenes.stack;

/** A level and an overlay, which come and go. */
export const levels: Feature = {
  plugins: () => [scenes([Level, Shop]), { name: 'tally', setup: ({ world }) => void world.resource(Tally) }],
  edits: {
    enterScene: edit({ x: fc.nat(200) }, ({ world }, { x }) => enterScene(world, Level, x), { weight: 2 }),
    overlayScene: edit({}, ({ world }) => overlayScene(world, Shop)),
    leaveScene: edit({}, ({ world }) => leaveScene(world)),
  },
  ask: stackOf,
  check(game) {
    for (const { inScene } of game.world.select({ inScene: InScene })) {
      assert(stackOf(game).includes(inScene.name), `An entity of the scene ${inScene.name} is left behind.`);
    }
  },
  clear({ world }) {
    for (const scene of [Shop, Level]) leaveScene(world, scene);
  },
  checkEmpty: (game) => assert.deepEqual(stackOf(game), [], 'A scene is left behind.'),
};
