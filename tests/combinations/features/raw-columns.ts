import { slotOf } from 'bolide';
import { Body, Circle, Position, Velocity } from 'bolide/components';
import fc from 'fast-check';
import { choice, edit, type Feature, pick } from '../feature.ts';

const FIELDS = [
  [Position, 'x'],
  [Velocity, 'y'],
  [Circle, 'radius'],
  [Body, 'friction'],
] as const;

/**
 * Writes to raw columns. It is not among `FEATURES`: once a world has handed out a component's columns, it finds changes
 * to them in another way for good, and both ways need testing.
 */
export const rawColumns: Feature = {
  plugins: () => [
    {
      name: 'raw columns',
      setup({ world }) {
        for (const [component] of FIELDS) world.columns(component as typeof Position);
      },
    },
  ],
  edits: {
    writeColumn: edit(
      { entity: choice, field: fc.nat(FIELDS.length - 1), value: fc.integer({ min: 5, max: 40 }) },
      ({ world }, { entity, field, value }) => {
        const [component, name] = FIELDS[field] as [typeof Position, 'x'];
        const holder = pick(world, entity, component);
        if (world.isAlive(holder)) world.columns(component)[name][slotOf(holder)] = value;
      },
      { weight: 8 },
    ),
  },
};
