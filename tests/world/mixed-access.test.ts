import { createRuntime } from 'bolide';
import { Body, Position, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENGINE_PAIRS } from '../support/physics-game.ts';
import { histories, MixedAccess } from './mixed-access.ts';

test.each(ENGINE_PAIRS)(
  'every way to read and write agrees with a model, and %s follows',
  async (_, engine) => {
    const holds = fc.asyncProperty(histories, async (history) => {
      const game = await createRuntime({ plugins: [physics({ engine })] });
      const { world } = game;
      const access = new MixedAccess(game, [Body({ mask: 0 })]);
      let frames = 0;

      // The engine moves each body from where it believes it is, so a write that it missed shows in the next step.
      const stepped = () => {
        for (const [entity, thing] of access.model) {
          const [{ x }, { x: speed }] = [world.get(entity, Position), world.get(entity, Velocity)];
          expect(x).toBeCloseTo(thing.x + thing.speed / 60, 2);
          expect(speed).toBeCloseTo(thing.speed, 2);
          Object.assign(thing, { x, speed });
        }
      };
      const settled = (step) => {
        step();
        expect(game.physics.bodyCount).toBe(access.model.size);
        for (const [entity, { x, y, radius }] of access.model) {
          expect(game.physics.overlapPoint({ x: x + radius - 1, y })).toEqual([entity]);
          expect(game.physics.overlapPoint({ x: x + radius + 1, y })).toEqual([]);
        }
      };
      try {
        access.play(history, { frame: () => game.frame(++frames / 1000), stepped, settled });
      } finally {
        game.destroy();
      }
    });
    await fc.assert(holds, { seed: 12, numRuns: 40, endOnFailure: true });
  },
);
