import { defineTemplate, magnitude, Name, polar, type System, TAU, type Vector, type World } from 'bolide';
import { Body, Lifetime, Polygon, Position, Rotation, Velocity, WrapArea } from 'bolide/components';
import { wrappedOffset } from 'bolide/wrap';
import { PickedUp } from './events.ts';
import { Beam, Pickup, Ship } from './state.ts';

/** The chance that a large rock has a pick-up in it. */
const CHANCE = 0.5;
/** How near a ship's centre must come, in pixels. */
const REACH = 30;
/** Pixels a second. */
const DRIFT = 22;

/** It is on no layer, so rocks and shots pass through it. */
const Crystal = defineTemplate(
  Name({ text: 'beam pick-up' }),
  Pickup(),
  Polygon({ sides: 4, radius: 11 }),
  Rotation(),
  Body({ type: 'kinematic', layer: 0, mask: 0 }),
  Lifetime({ seconds: 14 }),
);

/** Puts a pick-up on the field. */
export const spawnPickup = (world: World, at: Vector) =>
  Crystal.spawn(world, Position(at), Velocity({ ...polar(world.random.between(0, TAU), DRIFT), angular: 2 }));

/** Sometimes leaves a pick-up at a point, unless the field has one already. */
export function maybeDropPickup(world: World, at: Vector): void {
  if (world.query(Pickup).size === 0 && world.random.chance(CHANCE)) spawnPickup(world, at);
}

/** Gives a fully charged beam to each ship that reaches a pick-up. */
export const collectPickups: System = {
  name: 'collect pick-ups',
  step({ world }) {
    const area = world.resource(WrapArea);
    for (const { entity: pickup, position: at } of world.select({ position: Position }, { all: [Pickup] })) {
      for (const { entity: ship, position } of world.select({ position: Position }, { all: [Ship] })) {
        if (magnitude(wrappedOffset(area, at, position)) > REACH) continue;
        world.emit(PickedUp, { at });
        world.despawn(pickup);
        world.remove(ship, Beam);
        world.add(ship, Beam());
        break;
      }
    }
  },
};
