import { expect, test } from 'vitest';
import { createRuntime, defineComponent } from '../index.ts';
import { objectPerEntity } from './index.ts';

const Lamp = defineComponent('Lamp', { watts: 'u8' });

async function start(create = () => {}) {
  const game = await createRuntime();
  const { world } = game;
  const log = [];
  const lamps = objectPerEntity(world, world.query(Lamp), {
    watch: [Lamp],
    create(entity) {
      create(entity);
      return { watts: -1 };
    },
    update(lamp, entity) {
      lamp.watts = world.get(entity, Lamp).watts;
      log.push(`on ${lamp.watts}`);
    },
    destroy: (lamp) => log.push(`off ${lamp.watts}`),
  });
  const sync = (all) => [lamps.sync(all), log.splice(0)][1];
  return { game, world, lamps, sync };
}

test('objects follow spawns, writes, reuse of a slot and a rollback, and only what changed is visited', async () => {
  const { game, world, lamps, sync } = await start();
  const [first, second] = [1, 2].map((watts) => world.spawn(Lamp({ watts })));
  expect([sync(), sync()]).toEqual([['on 1', 'on 2'], []]);
  const checkpoint = game.checkpoint();
  world.edit(second, Lamp).watts = 3;
  world.despawn(first);
  const third = world.spawn(Lamp({ watts: 4 }));
  expect([sync(), lamps.get(first), lamps.get(third)]).toEqual([
    ['off 1', 'on 4', 'on 3'],
    undefined,
    { watts: 4 },
  ]);
  game.rollback(checkpoint);
  expect([sync(), sync(true), lamps.size]).toEqual([['off 4', 'on 1', 'on 2'], ['on 1', 'on 2'], 2]);
  lamps.clear();
  expect([[...lamps], sync().sort()]).toEqual([[], ['off 1', 'off 2', 'on 1', 'on 2']]);
});

test('a hook that throws for one entity does not cost the others their objects', async () => {
  const { world, lamps } = await start((entity) => {
    if (entity === 1) throw new Error('no bulb');
  });
  const [, second] = [world.spawn(Lamp()), world.spawn(Lamp())];
  expect(() => lamps.sync()).toThrow('no bulb');
  expect([...lamps].map(([entity]) => entity)).toEqual([second]);
});
