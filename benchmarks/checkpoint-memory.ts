// Prints the memory that one checkpoint holds, when one is taken at every step. Run it with `tsx --expose-gc`.
import type { Engine } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rocks } from './bodies/layouts/rocks.ts';
import { bolideRig } from './bodies/rigs/bolide.ts';
import { bytesInUse } from './bytes-in-use.ts';

const CHECKPOINTS = 60;

async function report(engine: Engine, count: number): Promise<void> {
  const { game } = await bolideRig(engine, rocks({ count, seed: 1 }));
  game.step(60);
  const kept = Array.from({ length: CHECKPOINTS }, () => {
    game.step();
    return game.checkpoint();
  });
  const held = await bytesInUse();
  kept.length = 0;
  const each = (held - (await bytesInUse())) / CHECKPOINTS;
  console.log(`${engine.name}, ${count} bodies: ${Math.round(each / 1000)} kB a checkpoint`);
  await game.destroy();
}

for (const engine of [box2d(), planck()]) for (const count of [30, 1000]) await report(engine, count);
