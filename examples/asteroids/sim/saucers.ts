import { type Entity, Name, type System, type World } from 'bolide';
import { Body, Lifetime, Outline, Position, Rotation, Velocity } from 'bolide/components';
import { scale } from 'bolide/geometry';
import type { PhysicsApi } from 'bolide/physics';
import { findClearing } from './clearing.ts';
import { SaucerCame } from './events.ts';
import { explode } from './explode.ts';
import { fire, GUNS } from './shots.ts';
import { lead, sight } from './sighting.ts';
import { FIELD, Layer, Saucer } from './state.ts';

/** `scatter` is the most by which a shot strays from its aim, in radians. */
const KINDS = {
  large: { radius: 26, speed: 95, reload: 1.5, scatter: 0.4, points: 300 },
  small: { radius: 17, speed: 135, reload: 1.1, scatter: 0.14, points: 1000 },
};

/** At a radius of 1: the rim, the dome and the belly. */
const HULL = [
  { x: 1, y: 0.1 },
  { x: 0.45, y: 0.45 },
  { x: -0.45, y: 0.45 },
  { x: -1, y: 0.1 },
  { x: -0.42, y: -0.22 },
  { x: -0.25, y: -0.58 },
  { x: 0.25, y: -0.58 },
  { x: 0.42, y: -0.22 },
];

/** Sends a saucer once across the field, from the left or the right. It shoulders rocks aside. */
export function spawnSaucer(world: World, kind: Saucer['kind']): Entity {
  const { random } = world;
  const { radius, speed } = KINDS[kind];
  const heading = random.pick([-1, 1]);
  const crossing = FIELD.width - 2 * radius;
  const x = (FIELD.width - heading * crossing) / 2;
  const seconds = crossing / speed;
  const saucer = world.spawn(
    Name({ text: `${kind} saucer` }),
    Saucer({ kind, radius }),
    Position(findClearing(world, () => ({ x, y: random.between(radius, FIELD.height - radius) }))),
    Rotation(),
    Velocity({ x: heading * speed }),
    Outline({ points: HULL.map((corner) => scale(corner, radius)) }),
    Body({ type: 'kinematic', layer: Layer.SAUCER }),
    Lifetime({ seconds }),
  );
  world.emit(SaucerCame, { saucer, seconds });
  return saucer;
}

/** Destroys a saucer. Returns what that is worth. */
export function strikeSaucer(world: World, saucer: Entity): number {
  const { points } = KINDS[world.get(saucer, Saucer).kind];
  explode(world, saucer, { kind: 'saucer' });
  return points;
}

function fireAtNearestShip(world: World, physics: PhysicsApi, saucer: Entity, scatter: number): void {
  const nearest = physics.nearest(world.get(saucer, Position), { mask: Layer.SHIP });
  if (!nearest) return;
  const { angle } = lead(sight(world, saucer, nearest.entity), GUNS.saucer.speed);
  fire(world, saucer, angle + world.random.between(-scatter, scatter));
}

/** Saucers zigzag, and aim at where the nearest ship is going to be. */
export const flySaucers = (physics: PhysicsApi): System => ({
  name: 'fly saucers',
  step({ world, dt }) {
    for (const { entity, saucer, velocity } of world.select({ saucer: Saucer, velocity: Velocity })) {
      const { reload, scatter, speed } = KINDS[saucer.kind];
      if (saucer.reload > 0) saucer.reload -= dt;
      else {
        fireAtNearestShip(world, physics, entity, scatter);
        saucer.reload = reload;
      }
      if (saucer.swerve > 0) saucer.swerve -= dt;
      else {
        velocity.y = world.random.pick([-0.7, 0, 0.7]) * speed;
        saucer.swerve = world.random.between(0.7, 1.6);
      }
    }
  },
});
