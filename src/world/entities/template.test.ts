import { expect, test } from 'vitest';
import { createRuntime, data, defineComponent, defineResource, defineTemplate, Local } from '../../index.ts';
import { componentsOf, resourcesOf, spawnWith } from '../../plugin-kit/index.ts';

const Hull = defineComponent('Hull', { points: 'u8', armour: 'u8', marks: data<number[]>([]) });
const Gun = defineComponent('Gun', { range: 'f32' });
const Ship = defineTemplate(Hull({ points: 3, armour: 1 }));

test('an override changes only its own fields, and only on that entity', async () => {
  const { world } = await createRuntime();
  const tough = Ship.spawn(world, Hull({ points: 9 }), Gun());
  expect(world.get(tough, Hull)).toMatchObject({ points: 9, armour: 1 });
  expect(componentsOf(world, tough)).toEqual([Hull, Gun]);
  expect(world.get(Ship.spawn(world), Hull).points).toBe(3);
});

test('templates build on each other', async () => {
  const { world } = await createRuntime();
  const Warship = Ship.with(Hull({ armour: 5 }), Gun({ range: 2 }));
  expect(world.get(world.spawn(...Warship), Hull)).toMatchObject({ points: 3, armour: 5 });
  expect(componentsOf(world, Warship.without(Hull).spawn(world))).toEqual([Gun]);
});

test('a template keeps its own copy of values, and refuses bad ones when it is defined', async () => {
  const { world } = await createRuntime();
  const marks = [1];
  const Marked = defineTemplate(Hull({ marks }));
  marks.push(2);
  expect(world.get(Marked.spawn(world), Hull).marks).toEqual([1]);
  expect(() => defineTemplate(Hull({ points: -1 }))).toThrow('Hull.points is -1');
  expect(() => defineTemplate(Gun)).toThrow('with its values');
});

test('spawnWith reaches what its action spawns, but not the steps that it runs, nor anything after', async () => {
  const game = await createRuntime();
  const { world } = game;
  game.ticker.add({ name: 'spawner', step: () => world.spawn(Gun()) });
  const action = () => {
    world.spawn(Hull());
    game.step();
    throw new Error('halt');
  };
  expect(() => spawnWith(world, [Local()], action)).toThrow('halt');
  world.spawn(Gun());
  expect([...world.query(Local)]).toEqual([...world.query(Hull)]);
  expect([world.query(Local).size, world.size]).toEqual([1, 3]);
});

test('a world lists the resources that it has used', async () => {
  const { world } = await createRuntime();
  const Score = defineResource('Score', { points: 0 });
  world.resource(Score);
  expect(resourcesOf(world)).toEqual([Score]);
});
