import { Body, ForceField, Position } from 'bolide/components';
import { blast, fields } from 'bolide/fields';
import fc from 'fast-check';
import { choice, edit, type Feature, pick, place, seldom, signed } from '../feature.ts';

/** Gravity wells and wind, standing alone or carried by a body, and blasts. */
export const forceFields: Feature = {
  plugins: () => [fields()],
  edits: {
    field: edit(
      {
        at: place,
        who: choice,
        isCarried: seldom,
        pull: signed(600),
        pushX: signed(200),
        drag: fc.constantFrom(0, 2),
        falloff: fc.constantFrom(...ForceField.fields.falloff),
      },
      ({ world }, { at, who, isCarried, ...values }) => {
        const field = ForceField({ ...values, radius: 70 });
        const carrier = pick(world, who, Body);
        if (isCarried && world.isAlive(carrier)) world.add(carrier, field);
        else world.spawn(Position(at), field);
      },
    ),
    explosion: edit({ at: place, speed: signed(400) }, ({ world }, { at, speed }) =>
      blast(world, at, { radius: 80, speed }),
    ),
  },
};
