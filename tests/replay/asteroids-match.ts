// Records and verifies games of Asteroids. The same code runs in Node, Chromium and Firefox.

import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { replay, verifyReplay } from 'bolide/replay';
import { botCommand, simulation } from '../../examples/asteroids/sim/index.ts';

export const FIVE_MINUTES = 5 * 60 * 60;

export const ENGINES = { box2d, planck };

/** A game that starts on one engine, and whose replays may ask for those listed. */
export const asteroidsGame = (engine, plugins = [], engines = [box2d(), planck()]) =>
  createRuntime({
    name: 'asteroids',
    plugins: [...simulation({ engine: ENGINES[engine](), engines }), ...plugins],
  });

export function playBot(game, steps) {
  for (let done = 0; done < steps; done++) {
    game.send(botCommand(game.world));
    game.step();
  }
}

/** Has the bot play five minutes. The file and the last save are plain arrays, which can leave a page. */
export async function record(engine) {
  const game = await asteroidsGame(engine, [replay({ record: true })]);
  playBot(game, FIVE_MINUTES);
  const match = { file: [...(await game.replay.export())], hash: game.hash(), save: [...game.save()] };
  await game.destroy();
  return match;
}

/** Plays what `record` gave. If it diverges, the verdict names the fields that differ at the end. */
export async function verify({ file, save }) {
  const game = await asteroidsGame('box2d');
  const verdict = await verifyReplay(game, Uint8Array.from(file), { against: Uint8Array.from(save) });
  await game.destroy();
  return verdict;
}
