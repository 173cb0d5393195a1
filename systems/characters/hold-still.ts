import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import type { Query, World } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';

/** `Body.type`, as its column holds it. */
export const [DYNAMIC, KINEMATIC, STATIC] = (['dynamic', 'kinematic', 'static'] as const).map((type) =>
  Body.fields.type.indexOf(type),
);

/**
 * Makes a wrapper for the engine's step that hides the characters' velocities from it, and afterwards puts back their
 * exact poses. Physics then sees a kinematic body that is moved by its pose, and drives it along the same way.
 */
export function holdStill(world: World, characters: Query): (step: () => void) => void {
  const body = storeOf(world, Body);
  const position = storeOf(world, Position);
  const rotation = storeOf(world, Rotation);
  const velocity = storeOf(world, Velocity);
  const POSE = 3;
  let held = new Float32Array(0);

  const motionColumns = (): Float32Array[] => {
    const { x, y, angular } = velocity.columns;
    return [position.columns.x, position.columns.y, rotation.columns.angle, x, y, angular];
  };

  return (step) => {
    if (characters.size === 0) return step();
    const { type } = body.columns;
    const slots = characters.slots.filter((slot) => type[slot] === KINEMATIC);
    const { length } = slots;
    if (held.length < 2 * POSE * length) held = new Float32Array(4 * POSE * length);
    for (const [field, column] of motionColumns().entries()) {
      for (let index = 0; index < length; index++) {
        held[field * length + index] = column[slots[index]];
        if (field >= POSE) column[slots[index]] = 0;
      }
    }
    velocity.markAllChanged(characters);
    try {
      step();
    } finally {
      for (const [field, column] of motionColumns().entries()) {
        for (let index = 0; index < length; index++) column[slots[index]] = held[field * length + index];
      }
      for (const store of [position, rotation, velocity]) store.markAllChanged(characters);
    }
  };
}
