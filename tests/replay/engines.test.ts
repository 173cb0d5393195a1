import { ReplayError, replay, rewind, verifyReplay } from 'bolide/replay';
import { expect, test } from 'vitest';
import { Match } from '../../examples/asteroids/sim/index.ts';
import { asteroidsGame, ENGINES, playBot } from './asteroids-match.ts';

const recordingGame = (engine) => asteroidsGame(engine, [replay({ record: true }), rewind()]);

async function expectExact(game) {
  const verdict = await verifyReplay(await asteroidsGame('box2d'), await game.replay.export(), {
    against: game.save(),
  });
  expect(verdict).toEqual({ tick: game.tick, hash: game.hash(), differences: [] });
}

test('a replay with engine swaps plays, seeks across them and gives the live engine back', async () => {
  const game = await recordingGame('box2d');
  const moments = [];
  for (const engine of ['planck', 'box2d', 'planck', 'planck']) {
    playBot(game, 300);
    moments.push([game.tick, game.hash(), game.physics.engine.name]);
    await game.physics.swap(ENGINES[engine]());
  }
  const viewer = await recordingGame('planck');
  const playback = await viewer.replay.play(await game.replay.export());
  for (const index of [3, 0, 2, 1, 3, 0]) {
    await playback.seek(moments[index][0]);
    expect([viewer.tick, viewer.hash(), viewer.physics.engine.name]).toEqual(moments[index]);
  }
  expect(playback.divergence).toBeUndefined();
  playback.close();
  expect(viewer.physics.engine.name).toBe('planck');
});

test('a replay that needs an engine which the game lacks is refused before it starts', async () => {
  const game = await recordingGame('box2d');
  playBot(game, 10);
  await game.physics.swap(ENGINES.planck());
  playBot(game, 10);
  const viewer = await asteroidsGame('box2d', [replay()], []);
  playBot(viewer, 5);
  const hash = viewer.hash();
  const error = await viewer.replay.play(await game.replay.export()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ReplayError);
  expect([error.message, viewer.hash()]).toEqual([expect.stringContaining('planck'), hash]);
});

test('with keepEngine a replay stays on the present engine, and needs none of the recorded ones', async () => {
  const game = await recordingGame('planck');
  playBot(game, 200);
  await game.physics.swap(ENGINES.planck());
  playBot(game, 200);
  const viewer = await asteroidsGame('box2d', [replay()], []);
  const playback = await viewer.replay.play(await game.replay.export(), { keepEngine: true });
  await playback.seek(400);
  const hash = viewer.hash();
  expect([viewer.physics.engine.name, playback.divergence]).toEqual(['box2d', undefined]);
  expect(viewer.world.resource(Match).score).toBeGreaterThan(0);
  await playback.seek(250);
  await playback.seek(400);
  expect(viewer.hash()).toBe(hash);
});

test('against a save of the recorded game, a failed replay names what differs', async () => {
  const game = await recordingGame('box2d');
  playBot(game, 100);
  // An edit between steps, which no command carries.
  game.world.resource(Match).wave = 9;
  const against = game.save();
  playBot(game, 20);
  const [file, viewer] = [await game.replay.export(), await asteroidsGame('box2d')];
  const { tick, divergence, differences } = await verifyReplay(viewer, file, { against });
  expect([tick, divergence.tick]).toEqual([120, 100]);
  expect(differences.map(({ message }) => message)).toEqual([
    'resource Match.wave: 9 in the recording, 1 in the replay',
  ]);
  playBot(game, 1);
  await expect(verifyReplay(viewer, file, { against: game.save() })).rejects.toThrow('from tick 121');
});

test.each(['box2d', 'planck'])(
  'on %s a recording stays exact through rewinds and viewings',
  async (engine) => {
    const game = await recordingGame(engine);
    for (let round = 0; round < 8; round++) {
      playBot(game, 250);
      game.rewind.back(1);
      playBot(game, 37);
      const playback = await game.replay.play(await game.replay.export());
      await playback.seek(50);
      playback.close();
    }
    await expectExact(game);
  },
);

test.each([0, 1, 2, 3, 4])('a rewind to %i steps from a swap leaves an exact recording', async (steps) => {
  const game = await recordingGame('box2d');
  playBot(game, 400 + steps);
  await game.physics.swap(ENGINES.planck());
  playBot(game, 30);
  game.rewind.back(0.5);
  playBot(game, 200);
  await expectExact(game);
});
