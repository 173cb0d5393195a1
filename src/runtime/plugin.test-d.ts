import { definePlugin } from 'bolide';
import type { PhysicsApi } from 'bolide/physics';
import { expectTypeOf, test } from 'vitest';

declare module 'bolide' {
  interface KnownPlugins {
    sundial: { hour: number };
  }
}

test('the name of a plugin gives its type, for a plugin of your own too', () => {
  definePlugin({
    name: 'needy',
    setup({ requirePlugin, findPlugin }) {
      expectTypeOf(requirePlugin('physics')).toEqualTypeOf<PhysicsApi>();
      expectTypeOf(findPlugin('sundial')).toEqualTypeOf<{ hour: number } | undefined>();
      expectTypeOf(requirePlugin('phisics')).toBeUnknown();
    },
  });
});
