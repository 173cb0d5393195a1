import { type Entity, Name, polar, type System, type Vector, type World } from 'bolide';
import {
  Body,
  Circle,
  DistanceJoint,
  Lifetime,
  Outline,
  Position,
  Projectile,
  Rotation,
  teleport,
  Velocity,
} from 'bolide/components';
import { add, normalize } from 'bolide/geometry';
import { type PhysicsApi, ProjectileHit } from 'bolide/physics';
import { Bolt, DOCKS, Fly, Incident, Layer, Ore, Tug } from './state.ts';

/** In pixels, from the centre of the tug to the centre of its load. */
export const ROPE = 85;
/** How far a rope can be thrown, to the edge of a lump. Even the largest lump is then caught on a slack rope. */
const REACH = 68;
const HULL = [
  { x: 19, y: 0 },
  { x: -2, y: 9 },
  { x: -13, y: 13 },
  { x: -8, y: 0 },
  { x: -13, y: -13 },
  { x: -2, y: -9 },
];
const TURN_RATE = 4.2;
const THRUST = 430;
const BOLT = { speed: 430, reload: 0.7, kick: 130 };

export function spawnTug(world: World, player: number): void {
  const body = Body({ density: 2.5, linearDamping: 1.1, canSleep: false, layer: Layer.TUG });
  const parts = [Position(), Rotation(), Velocity(), Outline({ points: HULL }), body];
  sendHome(world, world.spawn(Name({ text: `tug ${player}` }), Tug({ player }), ...parts));
}

/** Puts a tug in its dock, at rest and with no load. */
export function sendHome(world: World, tug: Entity): void {
  const { player, rope } = world.get(tug, Tug);
  world.despawn(rope);
  teleport(world, tug, DOCKS[player]);
  world.set(tug, Rotation({ angle: player === 0 ? -0.7 : Math.PI - 0.7 }));
  world.set(tug, Velocity({ x: 0, y: 0, angular: 0 }));
}

/** The lump that a rope would catch, if it were thrown from a point. */
export const oreInReach = (physics: PhysicsApi, from: Vector): Entity | undefined =>
  physics.nearest(from, { mask: Layer.ORE, maxDistance: REACH })?.entity;

/** Two ropes may hold one lump, and then it is a tug of war. */
function throwRope(world: World, physics: PhysicsApi, entity: Entity): void {
  const ore = oreInReach(physics, world.get(entity, Position));
  if (!ore) return;
  const tug = world.edit(entity, Tug);
  tug.isReaching = false;
  tug.rope = world.spawn(DistanceJoint({ a: entity, b: ore, upper: ROPE, collide: true }));
  world.emit(Incident, { kind: 'hooked', at: world.get(ore, Position), player: tug.player });
}

function fire(world: World, tug: Entity, player: number): void {
  const { angle } = world.get(tug, Rotation);
  const at = add(world.get(tug, Position), polar(angle, 25));
  const velocity = Velocity(add(world.get(tug, Velocity), polar(angle, BOLT.speed)));
  const flight = [Projectile({ radius: 3 }), Lifetime({ seconds: 1.3 })];
  world.spawn(Bolt({ player }), Position(at), Circle({ radius: 3 }), velocity, ...flight);
  world.emit(Incident, { kind: 'fired', at, player });
}

export const flyTugs = (physics: PhysicsApi): System => ({
  name: 'fly tugs',
  step({ world, dt }) {
    for (const { entity, tug, rotation, velocity } of world.select({
      tug: Tug,
      rotation: Rotation,
      velocity: Velocity,
    })) {
      const controls = Fly.read(world, tug.player);
      const push = polar(rotation.angle, controls.thrust.held ? THRUST * dt : 0);
      velocity.x += push.x;
      velocity.y += push.y;
      velocity.angular = controls.turn * TURN_RATE;

      if (controls.tow.pressed) {
        tug.isReaching = !world.isAlive(tug.rope);
        world.despawn(tug.rope);
      }
      if (tug.isReaching && controls.tow.held) throwRope(world, physics, entity);

      tug.reload = Math.max(0, tug.reload - dt);
      if (!controls.fire.held || tug.reload > 0) continue;
      tug.reload = BOLT.reload;
      fire(world, entity, tug.player);
    }
  },
});

/** A bolt knocks back what it hits, and makes a tug drop its load. */
export const resolveHits: System = {
  name: 'resolve hits',
  step({ world }) {
    for (const { projectile, target, point } of world.events(ProjectileHit)) {
      if (!world.isAlive(projectile)) continue;
      const kick = normalize(world.get(projectile, Velocity), BOLT.kick);
      world.emit(Incident, { kind: 'struck', at: point, player: world.get(projectile, Bolt).player });
      world.despawn(projectile);
      if (world.has(target, Tug)) world.despawn(world.get(target, Tug).rope);
      if (world.has(target, Tug) || world.has(target, Ore))
        world.set(target, Velocity(add(world.get(target, Velocity), kick)));
    }
  },
};
