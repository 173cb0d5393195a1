import { readFileSync } from 'node:fs';
import { verifyReplay } from 'bolide/replay';
import { expect, test } from 'vitest';
import { decodeReplay, encodeReplay } from '../../systems/replay/replay-file.ts';
import { Beats, metronomeGame } from './metronome.ts';

const fixture = (version) => readFileSync(new URL(`metronome-v${version}.bolide-replay`, import.meta.url));

test('an old replay that meets a corrected fault plays to its end, and its divergence says why', async () => {
  const game = await metronomeGame();
  const { tick, divergence } = await verifyReplay(game, fixture(1));
  expect(tick).toBe(600);
  expect(game.world.resource(Beats).count).toBe(21);
  expect(divergence).toEqual({
    tick: 1,
    earliest: 1,
    note: expect.stringContaining('An older Bolide recorded'),
  });
});

test('the version 2 fixture plays as it was recorded', async () => {
  expect(await verifyReplay(await metronomeGame(), fixture(2))).toEqual({
    tick: 600,
    hash: '22bc82a0066664eb',
  });
});

test('a divergence blames another Bolide only if another one recorded the replay', async () => {
  const game = await metronomeGame();
  game.step(5);
  game.world.resource(Beats).count = 9;
  game.step(5);
  const file = await game.replay.export();
  const stating = async (behaviour) => encodeReplay({ ...(await decodeReplay(file)), behaviour });
  expect((await verifyReplay(game, file)).divergence).toStrictEqual({ tick: 5, earliest: 5 });
  expect((await verifyReplay(game, await stating(1000))).divergence.note).toContain('A newer Bolide');
  for (const wrong of [null, 0, '2']) {
    await expect(verifyReplay(game, await stating(wrong))).rejects.toThrow('its manifest');
  }
});
