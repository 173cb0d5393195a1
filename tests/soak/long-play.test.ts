import { Velocity } from 'bolide/components';
import { expect, test } from 'vitest';
import { leaksOf, meddle, playLong } from './long-play.ts';

// `npm run soak` plays the whole hour.

// This comes first, since what is left of an earlier game may be freed between its two weighings.
test('the soak sees what is kept in the heap or in wasm memory', async () => {
  const kept = [];
  const leak = ({ game }) => {
    kept.push(new Array(300_000).fill(0.5));
    game.physics.native(game.physics.engine).b2._malloc(200_000);
  };
  expect(leaksOf(await playLong('box2d', 2, leak))).toEqual(['heap', 'wasm']);
});

test.each(['box2d', 'planck', 'rapier'])(
  'on %s 100 seconds of swaps, loads, rewinds and scene changes bring no error, NaN or growth',
  async (engine) => {
    const run = await playLong(engine, 4, meddle);
    expect(run.counts.steps).toBe(100 * 60);
    expect(run.counts.waves).toBeGreaterThan(0);
    // So short a run is still warming up, by about a megabyte.
    expect(leaksOf(run, { heap: 2_500_000 }), JSON.stringify(run)).toEqual([]);
  },
);

test('the soak sees NaN in a column', async () => {
  const spoil = ({ game: { world }, play }) => {
    world.spawn(Velocity());
    world.columns(Velocity).angular.fill(Number.NaN);
    play(1);
  };
  await expect(playLong('planck', 2, spoil)).rejects.toThrow('Velocity.angular is NaN');
});
