import { expect, test } from 'vitest';
import { createRuntime, data, defineComponent } from '../../index.ts';

const Route = defineComponent('Route', { stops: data([]) });

test('a list built from a stored one is copied, checked and hashed like any other', async () => {
  const [game, twin] = [await createRuntime(), await createRuntime()];
  const { world } = game;
  const entity = world.spawn(Route({ stops: [{ name: '$a' }] }));
  const append = (...stops) =>
    world.set(entity, Route({ stops: [...world.get(entity, Route).stops, ...stops] }));
  const mine = { at: [-0, Infinity], gone: undefined };
  append(mine, 7, null);
  append('end');
  mine.at.push(1);
  expect(() => append({ at: new Map() })).toThrow('class Map');
  expect(() => append(undefined)).toThrow('undefined');

  const stops = [{ name: '$a' }, { at: [-0, Infinity] }, 7, null, 'end'];
  expect(world.get(entity, Route).stops).toStrictEqual(stops);
  expect(Object.isFrozen(world.get(entity, Route).stops[1].at)).toBe(true);
  twin.world.spawn(Route({ stops }));
  expect(game.hash()).toBe(twin.hash());
});
