import { expectTypeOf, test } from 'vitest';
import { createRuntime, data, defineComponent, definePlugin, type Entity, type Vector } from '../../index.ts';

const Mixed = defineComponent('Mixed', {
  size: 'f32',
  flag: 'bool',
  mood: ['calm', 'angry'],
  target: 'entity',
  label: 'string',
  path: data<readonly Vector[]>([]),
});

test('values and columns are inferred from the fields', async () => {
  const { world } = await createRuntime();
  const entity = world.spawn(Mixed({ mood: 'angry' }));
  expectTypeOf(world.get(entity, Mixed)).toEqualTypeOf<{
    size: number;
    flag: boolean;
    mood: 'calm' | 'angry';
    target: Entity;
    label: string;
    path: readonly Vector[];
  }>();
  expectTypeOf(world.columns(Mixed).size).toEqualTypeOf<Float32Array>();
  expectTypeOf(world.columns(Mixed).target[0]).toEqualTypeOf<Entity>();
  // @ts-expect-error a name that is not on the list
  Mixed({ mood: 'sad' });
  // @ts-expect-error an entity is no slot
  world.columns(Mixed).size[entity];
  // @ts-expect-error a slot is no entity
  world.despawn(world.query(Mixed).slots[0]);
  // @ts-expect-error these columns are for reading
  world.readColumns(Mixed).size[0] = 1;
});

test('a runtime has the properties of its plugins and no others', async () => {
  const radio = definePlugin({ name: 'radio', setup: async () => ({ volume: 1 }) });
  const game = await createRuntime({ plugins: [radio] });
  expectTypeOf(game.radio).toEqualTypeOf<{ volume: number }>();
  expectTypeOf(game).not.toHaveProperty('physics');
});
