import { type Entity, magnitude, type System, type Vector, type World } from 'bolide';
import { Position, PrismaticJoint, Velocity } from 'bolide/components';
import { ContactBegun, type PhysicsApi } from 'bolide/physics';
import { digCrater } from './craters.ts';
import { Happened, Lander, Leg, Mission, type Outcome, Pad, SAFE_SPEED, SITE } from './state.ts';

const REST_SPEED = 4; // pixels a second
/** A lander has come to rest when it has stood still for this many seconds. */
export const REST_TIME = 0.6;

/** Judges the flight: a crash, a landing, or neither yet. */
export function touchdown(world: World, physics: PhysicsApi): System {
  const landers = world.select({ position: Position }, { all: [Lander] });
  const legs = world.select({ leg: Leg, velocity: Velocity });
  const pads = world.query(Pad);
  const struts = world.query(PrismaticJoint);
  const mission = world.resource(Mission);

  function end(hull: Entity, outcome: Outcome): void {
    mission.phase = outcome;
    if (outcome !== 'landed') mission.landers--;
    world.emit(Happened, { what: outcome, at: world.get(hull, Position) });
  }

  function crash(hull: Entity, speed: number, at: Vector): void {
    const { random } = world;
    mission.impact = speed;
    digCrater(world, at, speed);
    for (const strut of struts) world.despawn(strut);
    for (const { leg, velocity } of legs) {
      velocity.x = leg.side * random.between(25, 70);
      velocity.y = random.between(-90, -45);
      velocity.angular = random.between(-9, 9);
    }
    world.set(hull, Velocity({ y: -30, angular: random.between(-2, 2) }));
    end(hull, 'crashed');
  }

  function land(hull: Entity, pad: Entity): void {
    mission.award = world.get(pad, Pad).bonus * (100 + 10 * Math.floor(world.get(hull, Lander).fuel));
    mission.score += mission.award;
    mission.best = Math.max(mission.best, mission.score);
    end(hull, 'landed');
  }

  function feelBlows(hull: Entity): void {
    for (const { a, b, speed, point } of world.events(ContactBegun)) {
      if (mission.phase !== 'flying') return;
      if (a === hull || b === hull || speed > SAFE_SPEED) crash(hull, speed, point);
      else if (speed > REST_SPEED) world.emit(Happened, { what: 'touched', at: point });
    }
  }

  function settle(hull: Entity, dt: number): void {
    const lander = world.edit(hull, Lander);
    const rested = magnitude(world.get(hull, Velocity)) < REST_SPEED ? lander.rested + dt : 0;
    lander.rested = rested;
    if (rested < REST_TIME) return;
    const pad = [...pads].find((pad) =>
      [...legs].every(({ entity }) => physics.touching(entity).includes(pad)),
    );
    if (pad !== undefined) land(hull, pad);
    else if (lander.fuel === 0) end(hull, 'stranded');
  }

  return {
    name: 'touchdown',
    step({ dt }) {
      for (const { entity: hull, position } of landers) {
        feelBlows(hull);
        if (mission.phase !== 'flying') return;
        const { x, y } = position;
        if (x < 0 || x > SITE.width || y < -SITE.height) end(hull, 'lost');
        else settle(hull, dt);
      }
    },
  };
}
