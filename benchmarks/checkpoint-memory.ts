// Prints a Markdown table of the memory that one checkpoint holds, when one is taken at every step.
// Run it with `tsx --expose-gc`.
import type { Engine } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rocks } from './bodies/layouts/rocks.ts';
import { bolideRig } from './bodies/rigs/bolide.ts';
import { bytesInUse } from './bytes-in-use.ts';
import { formatBytes, formatCount } from './harness/format-values.ts';

const CHECKPOINTS = 60;

async function bytesInEach(engine: Engine, count: number): Promise<number> {
  const { game } = await bolideRig(engine, rocks({ count, seed: 1 }));
  game.step(60);
  const kept = Array.from({ length: CHECKPOINTS }, () => {
    game.step();
    return game.checkpoint();
  });
  const held = await bytesInUse();
  kept.length = 0;
  const each = (held - (await bytesInUse())) / CHECKPOINTS;
  await game.destroy();
  return each;
}

const lines = ['| Bodies | Box2D | Planck |', '|--:|--:|--:|'];
for (const count of [30, 1000]) {
  const sizes = [await bytesInEach(box2d(), count), await bytesInEach(planck(), count)];
  lines.push(`| ${formatCount(count)} | ${sizes.map(formatBytes).join(' | ')} |`);
}
console.log(lines.join('\n'));
