import { Sleeping, TimerFired, TweenEnded } from 'bolide/components';
import { ContactEnded, ProjectileHit, SensorLeft } from 'bolide/physics';
import { expect, onTestFinished, test } from 'vitest';
import { Driver, describeFailure } from './driver.ts';
import { FEATURES } from './features/index.ts';

test('random mixes of every feature pass every check', async () => {
  const seen = new Set();
  const witness = {
    name: 'witness',
    setup({ game, world, addSystem }) {
      const step = () => {
        for (const type of [ContactEnded, SensorLeft, ProjectileHit, TimerFired, TweenEnded]) {
          if (world.events(type).length > 0) seen.add(type.name);
        }
        if (world.query(Sleeping).size > 0) seen.add('a sleeper');
        if (game.physics.jointCount > 0) seen.add(`a joint on ${game.physics.engine.name}`);
        if (game.replay.playback) seen.add('a replay');
      };
      addSystem({ name: 'witness', step });
    },
  };
  const driver = await Driver.create([...FEATURES, { plugins: () => [witness] }]);
  onTestFinished(() => driver.destroy());
  for (let seed = 1; seed <= 40; seed++) {
    const failure = await driver.trySeed(seed);
    if (failure && !failure.knownFault) expect.fail(describeFailure(failure));
  }
  // The scripts were not idle.
  expect([...seen].sort()).toEqual([
    'ContactEnded',
    'ProjectileHit',
    'SensorLeft',
    'TimerFired',
    'TweenEnded',
    'a joint on box2d',
    'a joint on planck',
    'a joint on rapier',
    'a replay',
    'a sleeper',
  ]);
  expect([...driver.busy.refusals.keys()]).toEqual(
    expect.arrayContaining(['badSpawn', 'badSet', 'badPush', 'badTween', 'setParent']),
  );
});
