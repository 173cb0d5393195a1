// Records and verifies a scene with every joint and a tumbling pile. The same code runs in Node, Chromium and Firefox.

import { createRuntime } from 'bolide';
import { Body, Chain, Polygon, Position, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { replay, verifyReplay } from 'bolide/replay';
import { spawnMachines } from '../physics/jointed-scene.ts';

export const MACHINE_STEPS = 900;

const ENGINES = [planck({ exact: true }), box2d(), rapier()];

/** The names of the engines that give the same bits everywhere. */
export const EXACT_ENGINES = ENGINES.map(({ name }) => name);

const createGame = (engine, plugins = []) =>
  createRuntime({ plugins: [physics({ engine, engines: ENGINES, gravity: { x: 0, y: 500 } }), ...plugins] });

/** The file is a plain array, which can leave a page. */
export async function recordMachines(name) {
  const engine = [...ENGINES, planck()].find((each) => each.name === name);
  const game = await createGame(engine, [replay({ record: true })]);
  const { world } = game;
  const points = [-5000, 0, 400, 5000].map((x) => ({ x, y: 0 }));
  spawnMachines(world, world.spawn(Position({ x: 0, y: 500 }), Chain({ points }), Body({ type: 'static' })));
  for (let count = 0; count < 40; count++) {
    world.spawn(
      Position({ x: world.random.between(80, 760), y: 100 - count * 30 }),
      Velocity({ angular: world.random.between(-9, 9) }),
      Polygon({ sides: 3 + (count % 5), radius: 12 }),
      Body({ restitution: 0.4 }),
    );
  }
  game.step(MACHINE_STEPS);
  const match = { file: [...(await game.replay.export())], hash: game.hash() };
  await game.destroy();
  return match;
}

export async function verifyMachines(file) {
  const game = await createGame(planck());
  const verdict = await verifyReplay(game, Uint8Array.from(file));
  await game.destroy();
  return verdict;
}
