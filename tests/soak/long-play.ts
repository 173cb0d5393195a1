// Has the bot play for some rounds, and weighs memory between them.

import assert from 'node:assert/strict';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { verifyReplay } from 'bolide/replay';
import { GameOver, WaveCleared } from '../../examples/asteroids/sim/index.ts';
import { watched } from '../physics/jointed-scene.ts';
import { catchRapierMemory } from '../support/rapier-memory.ts';
import { weighHeap } from '../support/weigh-heap.ts';
import { createBotGame, createRules, Pause, rewinding } from './bot-game.ts';
import { Sector } from './sector.ts';

const FRAME_RATE = 60;
const MOST_WEIGHINGS = 12;

/**
 * Bytes by which the second half of a run may outweigh the first. They are for a more crowded wave, and for
 * what the JavaScript engine learns about the code meanwhile. Of Rapier, only the size of its memory is known, which grows
 * by pages of 64 KiB.
 */
const ALLOWANCE = { heap: 1_000_000, wasm: 100_000, rapier: 4 * 65_536 };

/** Plays 25 seconds, with all that a player can do to a game. */
export async function meddle({ game, twin, engines: [home, guest], play, idle, round, count }) {
  const back = async (name, action) => {
    const { tick } = game;
    await action();
    assert.ok(game.tick < tick, `One of the ${name} did not go back.`);
    count(name);
  };

  await game.scenes.enter(Sector, round);
  play(10);
  assert.equal(game.scenes.current, Sector.name);
  await game.saves.save('soak');
  const saved = game.hash();
  play(5);
  await back('loads', () => game.saves.load('soak'));
  assert.equal(game.hash(), saved);
  game.replay.record();

  play(2);
  await game.physics.swap(guest);
  play(2);
  await game.physics.swap(home);
  count('swaps', 2);
  play(1);
  // Across one swap, which is then made again.
  await back('rewinds', () => game.rewind.back(2));
  assert.equal(game.physics.engine, guest);
  await game.physics.swap(home);
  count('swaps');
  play(3);
  await back('rewinds', () => {
    game.rewind.active = true;
    idle(1);
    game.rewind.active = false;
  });

  await game.scenes.overlay(Pause);
  idle(0.5);
  game.scenes.leave();
  await game.scenes.enter(Sector, -round);
  count('scene changes', 4);
  play(2);

  assert.deepEqual(await verifyReplay(twin, await game.replay.export()), {
    tick: game.tick,
    hash: game.hash(),
    divergence: undefined,
  });
  game.replay.stop();
  count('replays');
}

/** Plays a minute, meddling in its first part. */
export async function busyMinute(session) {
  await meddle(session);
  session.play(35);
}

/** Plays a minute with nothing but the bot, since a load or a swap would free what an engine had piled up. */
export function calmMinute({ play }) {
  play(60);
}

/** Rejects at the first error or NaN. Returns what happened, and the peaks of memory in each half of the run. */
export async function playLong(engineName, rounds, playRound) {
  const worlds = [];
  const rapierMemory = await catchRapierMemory();
  const all = [watched(box2d(), (world) => worlds.push(world)), planck(), rapier()];
  // The next engine is the guest of the swaps.
  const home = all.findIndex(({ name }) => name === engineName);
  const engines = [all[home], all[(home + 1) % all.length]];
  const game = await createBotGame(engines);
  const twin = await createRules([box2d(), planck(), rapier()]);

  const counts = { steps: 0, waves: 0, matches: 0 };
  const count = (name, more = 1) => {
    counts[name] = (counts[name] ?? 0) + more;
  };
  game.ticker.add({
    name: 'count',
    step({ world }) {
      count('steps');
      count('waves', world.events(WaveCleared).length);
      count('matches', world.events(GameOver).length);
    },
  });

  let frames = 0;
  const idle = (seconds) => {
    for (let done = 0; done < seconds * FRAME_RATE; done++) game.frame((frames++ * 1000) / FRAME_RATE);
  };
  const play = (seconds) => {
    const due = counts.steps + seconds * game.ticker.stepRate;
    idle(seconds);
    // The first frame, and the first after a pause, may run no step.
    assert.ok(due - counts.steps < 3, 'The game stands still.');
    game.step(Math.max(due - counts.steps, 0));
  };

  const weights = { heap: [], wasm: [], rapier: [] };
  try {
    for (let round = 1; round <= rounds; round++) {
      await playRound({ game, twin, engines, play, idle, round, count });
      if (round % Math.ceil(rounds / MOST_WEIGHINGS) > 0) continue;
      // The checkpoints are bounded, but their weight swings by megabytes with the number of rocks.
      await game.removePlugin(rewinding.name);
      weights.heap.push(await weighHeap());
      await game.addPlugin(rewinding);
      weights.wasm.push(worlds.reduce((sum, world) => sum + world.memoryInUse(), 0));
      weights.rapier.push(rapierMemory.buffer.byteLength);
    }
  } finally {
    await Promise.all([game.destroy(), twin.destroy()]);
  }
  return {
    counts,
    heap: peaksOf(weights.heap),
    wasm: peaksOf(weights.wasm),
    rapier: peaksOf(weights.rapier),
  };
}

const peaksOf = (weights) => ({
  first: Math.max(...weights.slice(0, weights.length / 2)),
  second: Math.max(...weights.slice(weights.length / 2)),
});

/** The kinds of memory that grew in a run. */
export const leaksOf = (run, allowance = {}) =>
  Object.entries({ ...ALLOWANCE, ...allowance })
    .filter(([kind, bytes]) => run[kind].second - run[kind].first > bytes)
    .map(([kind]) => kind);
