import type { Engine, EngineWorld, WorldDefinition } from '../engine/engine.ts';
import { Scene } from './scene.ts';

/** One promise of the engine interface. */
export interface ConformanceCheck {
  /** The promise as a sentence, fit for the name of a test. */
  readonly name: string;
  /** Rejects with what was measured and what was expected if the engine breaks the promise. */
  run(engine: Engine): Promise<void>;
  /** On the check of an optional member: why it does not apply to this engine, or undefined if it does. */
  skipReason?(engine: Engine): Promise<string | undefined>;
}

/** The checks' gravity in m/s². It pulls towards -y, so a body's y is its height. */
export const G = 10;

/** A world without gravity. */
export const SPACE: WorldDefinition = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };

/** A world with gravity {@link G}. */
export const EARTH: WorldDefinition = { ...SPACE, gravity: { x: 0, y: -G }, bounceThreshold: 0.5 };

type Play<Result> = (scene: Scene, engine: Engine) => Result | Promise<Result>;

async function inNewWorld<Result>(
  engine: Engine,
  definition: WorldDefinition,
  play: Play<Result>,
): Promise<Result> {
  const world = await engine.createWorld(definition);
  try {
    return await play(new Scene(world), engine);
  } finally {
    world.destroy();
  }
}

/** A check that plays in a world of its own. */
export function check(name: string, definition: WorldDefinition, play: Play<void>): ConformanceCheck {
  return { name, run: (engine) => inNewWorld(engine, definition, play) };
}

/** A check of a member that an engine may leave out. `play` gets that member, bound to its world. */
export function optionalCheck<Member extends 'snapshot' | 'memoryInUse'>(
  member: Member,
  name: string,
  definition: WorldDefinition,
  play: (scene: Scene, method: Required<EngineWorld>[Member]) => void,
): ConformanceCheck {
  return {
    ...check(name, definition, (scene) => {
      const method = scene.world[member]?.bind(scene.world);
      if (method) play(scene, method as Required<EngineWorld>[Member]);
    }),
    skipReason: (engine) =>
      inNewWorld(engine, definition, ({ world }) =>
        world[member] ? undefined : `The engine has no ${member}().`,
      ),
  };
}
