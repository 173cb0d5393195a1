import { Body, Character, Parent, Position, Rotation, Velocity } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { Local, type Plugin } from '../../src/index.ts';
import type { HierarchyApi } from '../hierarchy/index.ts';
import { CharacterSystem } from './character-system.ts';
import { holdStill } from './hold-still.ts';

/**
 * Moves every entity that has a `Character` and a kinematic `Body`. The game writes its `Velocity`. The plugin adds
 * gravity, slides it along what it meets, and writes `Position`, `Velocity` and `Character.grounded`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { characters } from 'bolide/characters';
 * import { Body, Box, Capsule, Character, Position, Velocity } from 'bolide/components';
 * import { physics } from 'bolide/physics';
 * import { planck } from 'bolide/physics/planck';
 *
 * const game = await createRuntime({
 *   plugins: [physics({ engine: planck(), gravity: { x: 0, y: 1500 } }), characters()],
 * });
 * game.world.spawn(Position({ y: 100 }), Box({ width: 800 }), Body({ type: 'static' }));
 * game.world.spawn(Position(), Velocity({ x: 90 }), Capsule(), Body({ type: 'kinematic' }), Character());
 * game.start();
 * ```
 */
export function characters(): Plugin<'characters', void> {
  return {
    name: 'characters',
    setup({ world, addSystem, onDestroy, requirePlugin, findPlugin }) {
      const physics = requirePlugin('physics');
      const movers = world.query({
        all: [Character, Body, Position, Rotation, Velocity],
        none: [Local, Parent],
      });
      const system = new CharacterSystem(world, movers, physics);
      onDestroy(physics.aroundStep(holdStill(world, movers)));
      addSystem({
        ...builtIn('characters'),
        step({ dt }) {
          if (movers.size > 0) findPlugin<HierarchyApi>('hierarchy')?.poseBodies();
          system.step(dt);
        },
      });
    },
  };
}
