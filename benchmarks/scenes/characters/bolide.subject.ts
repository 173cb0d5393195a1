import { createRuntime } from 'bolide';
import { characters } from 'bolide/characters';
import { Body, Box, Capsule, Character, Position, Rotation, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import type { Subject } from '../../harness/subject.ts';
import { blocksFor, checkWalkers, GRAVITY, MAX_SLOPE, startOf, WALKER, wantsToJump } from './course.ts';

export default (async ({ count }) => {
  const game = await createRuntime({
    plugins: [physics({ engine: box2d(), gravity: { x: 0, y: GRAVITY } }), characters()],
  });
  const { world } = game;
  for (const { x, y, width, height, angle } of blocksFor(count))
    world.spawn(Position({ x, y }), Rotation({ angle }), Box({ width, height }), Body({ type: 'static' }));
  const { radius, length, stepHeight, snapDistance } = WALKER;
  const settings = [
    Capsule({ radius, length }),
    Character({ stepHeight, snapDistance, maxSlope: MAX_SLOPE }),
  ];
  const entities = Array.from({ length: count }, (_, index) =>
    world.spawn(Position(startOf(index)), Velocity(), Body({ type: 'kinematic' }), ...settings),
  );
  const walkers = world.select({ character: Character, velocity: Velocity });
  game.ticker.add({
    name: 'steer',
    step() {
      let index = 0;
      for (const { character, velocity } of walkers) {
        velocity.x = WALKER.speed;
        if (wantsToJump(index++, game.tick) && character.grounded) velocity.y = -WALKER.jump;
      }
    },
  });
  return {
    game,
    frame: () => void game.step(),
    check: () =>
      checkWalkers(
        entities.map((entity) => world.get(entity, Position)),
        game.tick,
      ),
  };
}) satisfies Subject;
