import type { Engine, WorldDefinition } from '../engine/engine.ts';
import { Scene } from './scene.ts';

/** One promise of the engine interface. */
export interface ConformanceCheck {
  /** The promise as a sentence, fit for the name of a test. */
  readonly name: string;
  /** Rejects with what was measured and what was expected if the engine breaks the promise. */
  run(engine: Engine): Promise<void>;
}

/** The checks' gravity in m/s². It pulls towards -y, so a body's y is its height. */
export const G = 10;

/** A world without gravity. */
export const SPACE: WorldDefinition = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };

/** A world with gravity {@link G}. */
export const EARTH: WorldDefinition = { ...SPACE, gravity: { x: 0, y: -G }, bounceThreshold: 0.5 };

/** A check that plays in a world of its own. */
export function check(
  name: string,
  definition: WorldDefinition,
  play: (scene: Scene, engine: Engine) => void | Promise<void>,
): ConformanceCheck {
  return {
    name,
    async run(engine) {
      const world = await engine.createWorld(definition);
      try {
        await play(new Scene(world), engine);
      } finally {
        world.destroy();
      }
    },
  };
}
