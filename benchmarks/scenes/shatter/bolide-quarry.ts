import { createRandom, createRuntime, type Entity, polar, TAU } from 'bolide';
import { Body, Outline, Position, Renderable, Rotation, Sleeping, Velocity } from 'bolide/components';
import { shatter } from 'bolide/fracture';
import { add } from 'bolide/geometry';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import type { Subject } from '../../harness/subject.ts';

const ROCKS = 600;
const CORNERS = 24;
const PIECES = 8;

/**
 * A frame shatters the next of a row of sleeping rocks, no two alike, from a point of its edge. With `steps`, it also
 * despawns the last rock's pieces and steps, so that the engine makes the new bodies.
 */
export function quarry(steps: boolean): Subject {
  return async ({ seed }) => {
    const game = await createRuntime({ plugins: [physics({ engine: box2d() })] });
    const { world } = game;
    const random = createRandom(seed);
    const rocks = Array.from({ length: ROCKS }, (_, index) => {
      const points = Array.from({ length: CORNERS }, (_, corner) =>
        polar((corner * TAU) / CORNERS, random.between(42, 54)),
      );
      const center = { x: (index % 30) * 200, y: Math.floor(index / 30) * 200 };
      const pose = [Position(center), Rotation(), Velocity()];
      const rock = world.spawn(...pose, Outline({ points }), Body(), Sleeping(), Renderable());
      return { rock, at: add(center, random.pick(points)) };
    });
    game.step();
    let pieces: Entity[] = [];
    let [made, frames] = [0, 0];
    return {
      game,
      frame() {
        const next = rocks.pop();
        if (!next) throw new Error(`The shatter scene has rocks for ${ROCKS} frames.`);
        if (steps) for (const piece of pieces) world.despawn(piece);
        pieces = shatter(world, next.rock, { at: next.at, pieces: PIECES });
        if (steps) game.step();
        made += pieces.length;
        frames++;
      },
      check: () => ({ label: 'bodies', value: made / frames, expected: PIECES }),
    };
  };
}
