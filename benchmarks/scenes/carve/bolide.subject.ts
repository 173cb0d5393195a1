import { createRandom, createRuntime, defineComponent, sin } from 'bolide';
import { Body, Outline, Position } from 'bolide/components';
import { carve, Fractured } from 'bolide/fracture';
import { polygonCorners } from 'bolide/geometry';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import type { Subject } from '../../harness/subject.ts';
import scene from './scene.ts';

const SITE = { width: 3000, depth: 1000 };
const Ground = defineComponent('Ground');

/** Hills of 101 points. `strike` drops a shell at a random place, carves its crater, and steps. */
async function createSite(seed: number) {
  const game = await createRuntime({ plugins: [physics({ engine: box2d() })] });
  const { world } = game;
  const random = createRandom(seed);
  const hills = Array.from({ length: 101 }, (_, at) => ({ x: (at * SITE.width) / 100, y: 60 * sin(at / 5) }));
  const points = [...hills, { x: SITE.width, y: SITE.depth }, { x: 0, y: SITE.depth }];
  world.spawn(Ground(), Position(), Outline({ points }), Body({ type: 'static' }));
  const site = {
    game,
    craters: 0,
    strike() {
      const x = random.between(0, SITE.width);
      const hit = game.physics.raycast({ x, y: -100 }, { x, y: SITE.depth });
      if (!hit) return;
      const crater = polygonCorners({ sides: 12, radius: random.between(15, 35) }, hit.point);
      for (const ground of world.query(Ground)) carve(world, ground, crater);
      if (world.events(Fractured).length > 0) site.craters++;
      game.step();
    },
  };
  return site;
}

export default (async ({ count, seed }) => {
  // Both counts then run code that is equally well compiled.
  const rehearsal = await createSite(seed + 1);
  for (let index = 0; index < 150; index++) rehearsal.strike();
  await rehearsal.game.destroy();

  const site = await createSite(seed);
  let strikes = 0;
  const frame = (): void => {
    site.strike();
    strikes++;
  };
  while (strikes < count - 1 - scene.warmUp - (scene.frames >> 1)) frame();
  return {
    game: site.game,
    frame,
    check: () => ({ label: 'craters', value: site.craters, expected: strikes }),
  };
}) satisfies Subject;
