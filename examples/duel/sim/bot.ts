import { distance, type Entity, magnitude, type System, type World, wrapAngle } from 'bolide';
import { DistanceJoint, Position, Rotation, Velocity } from 'bolide/components';
import { add, angleOf, clampLength, normalize, subtract } from 'bolide/geometry';
import type { PhysicsApi } from 'bolide/physics';
import { DOCKS, Duel, Fly, Layer, Tug, WELL } from './state.ts';
import { oreInReach, ROPE } from './tugs.ts';

/** Pixels a second. It is slower than a player can be. */
const CRUISE = 105;
/** It keeps this far from the well. */
const BERTH = 150;

const ropesOn = (world: World, ore: Entity): number =>
  [...world.select({ joint: DistanceJoint })].filter(({ joint }) => joint.b === ore).length;

/** Whether a rival with a load is dead ahead. */
function hasShot(world: World, entity: Entity): boolean {
  const [at, { angle }] = [world.get(entity, Position), world.get(entity, Rotation)];
  return [...world.select({ tug: Tug, position: Position })].some(
    (other) =>
      other.entity !== entity &&
      world.isAlive(other.tug.rope) &&
      Math.abs(wrapAngle(angleOf(subtract(other.position, at)) - angle)) < 0.1,
  );
}

/** What a pilot would hold now: fly to the nearest free ore, and tow it home. */
function botControls(world: World, physics: PhysicsApi, entity: Entity) {
  const { player, rope } = world.get(entity, Tug);
  const at = world.get(entity, Position);
  const load = world.isAlive(rope) ? world.get(rope, DistanceJoint).b : undefined;
  const ore =
    load ??
    physics.nearestAll(at, { mask: Layer.ORE }).find((near) => ropesOn(world, near.entity) === 0)?.entity;
  if (!ore || !world.isAlive(ore)) return {};

  const lump = world.get(ore, Position);
  const canHook = ore === oreInReach(physics, at);
  // It gives up a tug of war in the rival's half.
  const givesUp =
    ropesOn(world, ore) > 1 && distance(lump, DOCKS[player]) >= distance(lump, DOCKS[1 - player]);
  // It aims past the dock, so that the load is drawn through it.
  const target = load
    ? add(DOCKS[player], normalize(subtract(DOCKS[player], lump), ROPE * 0.6))
    : add(lump, world.get(ore, Velocity), 0.5);
  const dread = normalize(subtract(at, WELL), 2.5 * Math.max(0, BERTH - distance(at, WELL)));
  const wanted = add(normalize(subtract(target, at), CRUISE), dread);
  const change = clampLength(subtract(wanted, world.get(entity, Velocity)), CRUISE);
  const turn = wrapAngle(angleOf(change) - world.get(entity, Rotation).angle);
  return {
    turn: Math.max(-1, Math.min(1, Math.round(turn * 8) / 2)),
    thrust: Math.abs(turn) < 0.5 && magnitude(change) > 25,
    tow: (load ? givesUp : canHook) && !Fly.read(world, player).tow.held,
    fire: hasShot(world, entity),
  };
}

/** Flies each tug that has no player. */
export const flyBots = (physics: PhysicsApi): System => ({
  name: 'fly bots',
  step({ world }) {
    const { pilots } = world.resource(Duel);
    for (const { entity, tug } of world.select({ tug: Tug })) {
      if (pilots[tug.player] === 'bot') Fly.drive(world, botControls(world, physics, entity), tug.player);
    }
  },
});
