import { expect, test } from 'vitest';
import { createRuntime, defineComponent, defineResource, SaveError } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';

// The game's own definitions come first, as in a module that is imported before the built-in ones.
const Timer = defineComponent('Timer', { left: 'f32' });
const Hidden = defineComponent('Hidden');
const Circle = defineComponent('Circle', { radius: 'f32' });
const WrapArea = defineResource('WrapArea', { width: 1 });
const builtIn = await import('../../components/index.ts');

async function reloaded(prepare) {
  const [first, second] = [await createRuntime(), await createRuntime()];
  const entity = prepare(first.world);
  second.load(first.save());
  expect(second.hash()).toBe(first.hash());
  return { world: second.world, entity };
}

test('a game’s own components and resources load in a new runtime, under the names of built-in ones', async () => {
  const { world, entity } = await reloaded((world) => {
    world.resource(WrapArea).width = 5;
    return world.spawn(Timer({ left: 2 }), Hidden(), Circle({ radius: 3 }));
  });
  world.spawn(Timer(), Hidden(), Circle());
  expect([world.get(entity, Timer), world.has(entity, Hidden)]).toEqual([{ left: 2 }, true]);
  expect(world.resource(WrapArea)).toEqual({ width: 5 });
});

test('the built-in ones load too, although the game defines others of their names', async () => {
  defineComponent('Name', { first: 'string' });
  const { world, entity } = await reloaded((world) => {
    world.resource(builtIn.WrapArea).height = 5;
    return world.spawn(builtIn.Timer(), builtIn.Hidden(), builtIn.Name({ text: 'Zoë' }));
  });
  expect([builtIn.Timer, builtIn.Hidden].map((each) => world.has(entity, each))).toEqual([true, true]);
  expect([world.get(entity, builtIn.Name).text, world.resource(builtIn.WrapArea).height]).toEqual(['Zoë', 5]);
});

test.each([
  [{ value: 'string' }, false],
  [{ text: 'string' }, false],
  [{ text: 'string' }, true],
])('a game’s own Name of %j, cosmetic: %s, loads', async (fields, cosmetic) => {
  const Name = defineComponent('Name', fields, {}, { cosmetic });
  const values = { [Object.keys(fields)[0]]: 'Zoë' };
  const { world, entity } = await reloaded((world) => world.spawn(Name(values)));
  expect(world.get(entity, Name)).toEqual(values);
});

test('a game’s own cosmetic Name is left out where only the built-in one is known', async () => {
  const Name = defineComponent('Name', { label: 'string' }, {}, { cosmetic: true });
  const [client, server] = [await createRuntime(), await createRuntime()];
  const entity = client.world.spawn(Name());
  server.world.spawn(builtIn.Name());
  server.load(client.save());
  expect([server.world.isAlive(entity), server.world.has(entity, builtIn.Name)]).toEqual([true, false]);
});

test('a refused load ties no name to a definition', async () => {
  const [first, second] = [await createRuntime(), await createRuntime()];
  first.world.spawn(builtIn.Timer());
  const document = { ...JSON.parse(saveToJson(first.save())), resources: { Unknown: {} } };
  expect(() => second.load(saveFromJson(JSON.stringify(document)))).toThrow(SaveError);
  expect(second.world.has(second.world.spawn(Timer()), Timer)).toBe(true);
});

test('no built-in component hides one of the game’s', async () => {
  const { componentDefinitions } = await import('../../src/world/components/component.ts');
  const components = Object.values(builtIn).filter((each) => 'cosmetic' in Object(each));
  expect(components.length).toBeGreaterThan(30);
  for (const component of components) {
    const own = defineComponent(component.name);
    expect(componentDefinitions.named(component.name)).toEqual([own, component]);
  }
});
