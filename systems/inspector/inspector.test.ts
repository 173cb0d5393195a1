import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Box, Circle, Position } from '../../components/index.ts';
import { createRuntime, defineComponent, Name } from '../../src/index.ts';
import { findEntities } from './entities/find-entities.ts';
import { float32Text, parseNumber } from './fields/number-text.ts';
import { inspector } from './index.ts';

test('a headless game runs with the plugin, and opening it says that a page is needed', async () => {
  const game = await createRuntime({ plugins: [inspector()] });
  await expect(game.inspector.open()).rejects.toThrow('needs a page');
  expect([game.inspector.isOpen, game.ticker.systems]).toEqual([false, []]);
});

test('a character given as the key is refused with an example of a code', () => {
  expect(() => inspector({ key: 'i' })).toThrow("such as 'KeyI'");
});

test('a filter takes whole and partial names, exclusions and handles', async () => {
  const { world } = await createRuntime();
  const Boxer = defineComponent('Boxer');
  const [ball, crate, boxer] = [Circle, Box, Boxer].map((each) => world.spawn(Position(), each()));
  world.despawn(world.spawn(Box()));
  expect(findEntities(world, ' - ')).toEqual([ball, crate, boxer]);
  expect(findEntities(world, 'BO')).toEqual([crate, boxer]);
  expect(findEntities(world, 'box')).toEqual([crate]);
  expect(findEntities(world, 'pos, -circle')).toEqual([crate, boxer]);
  expect(findEntities(world, `#${boxer}`)).toEqual([boxer]);
  expect(findEntities(world, '(')).toEqual([]);
});

test('a filter finds entities by Name, and by Name alone in quotes', async () => {
  const { world } = await createRuntime();
  const [crate, lid, rock] = ['Crate 12', 'box lid', 'rock'].map((text) => world.spawn(Name({ text })));
  world.add(rock, Box());
  const unnamed = world.spawn(Box());
  expect(findEntities(world, 'CRA')).toEqual([crate]);
  expect(findEntities(world, 'crate 12')).toEqual([crate]);
  expect(findEntities(world, 'box')).toEqual([lid, rock, unnamed]);
  expect(findEntities(world, '"box l')).toEqual([lid]);
  expect(findEntities(world, 'box -"box" -rock')).toEqual([unnamed]);
  expect(findEntities(world, '#12')).toEqual([]);
});

test("a game's own component called Name is filtered like any other", async () => {
  const { world } = await createRuntime();
  const own = world.spawn(defineComponent('Name', { id: 'u8' })());
  world.spawn(Box());
  expect(findEntities(world, 'name')).toEqual([own]);
});

test('a 32-bit float is shown briefly, and reads back as itself', () => {
  expect(float32Text(Math.fround(0.1))).toBe('0.1');
  const readsBack = (value: number) => Math.fround(parseNumber(float32Text(value))) === value;
  fc.assert(fc.property(fc.float({ noNaN: true }), readsBack), { seed: 1 });
});
