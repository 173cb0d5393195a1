// A pilot for the title screen and the tests. It keeps no memory: each command follows from the world alone.

import { type Command, type Entity, magnitude, type World, wrapAngle } from 'bolide';
import { Rotation, Velocity } from 'bolide/components';
import { add, angleOf, dot, scale } from 'bolide/geometry';
import { Restart, Steer } from './commands.ts';
import { TURN_RATE } from './flight.ts';
import { shipOf } from './pilots.ts';
import { GUNS } from './shots.ts';
import { lead, type Sighting, sight } from './sighting.ts';
import { Match, Rock, Saucer, Shot } from './state.ts';

/** The room that the bot wants between its centre and anything that passes, in pixels. */
const ELBOW_ROOM = 26;
/** It dodges what is nearer than this many seconds and cannot be shot in time. */
const ALARM_SECONDS = 0.9;
/** It closes in on a target that a shot would take longer than this to reach. */
const CHASE_SECONDS = 0.32;
/** It lights the engine below one speed and cuts it above another, so that the flame does not stutter. */
const CRUISE = { slowest: 80, fastest: 200 };

/** Something on the field, sized up from the ship. */
interface Blip extends Sighting {
  readonly isTarget: boolean;
  /** Seconds until it hits, or Infinity if it will pass. */
  readonly impact: number;
  /** The turn that would aim at it, and the error in that turn which would still hit, in radians. */
  readonly turn: number;
  readonly tolerance: number;
  /** Seconds that a shot would take to reach it. */
  readonly flight: number;
}

/** Where it will be when it is closest, and in how many seconds. */
function closestPass({ offset, velocity }: Sighting) {
  const seconds = -dot(offset, velocity) / (dot(velocity, velocity) || 1);
  return { seconds, offset: add(offset, velocity, seconds) };
}

function radiusOf(world: World, entity: Entity): number {
  if (world.has(entity, Rock)) return world.get(entity, Rock).radius;
  return world.has(entity, Saucer) ? world.get(entity, Saucer).radius : 0;
}

function sizeUp(world: World, ship: Entity, other: Entity): Blip {
  const sighting = sight(world, ship, other);
  const radius = radiusOf(world, other);
  const pass = closestPass(sighting);
  const hits = pass.seconds > 0 && magnitude(pass.offset) < radius + ELBOW_ROOM;
  const { angle, seconds } = lead(sighting, GUNS.ship.speed);
  return {
    ...sighting,
    isTarget: !world.has(other, Shot),
    impact: hits ? pass.seconds - (radius + ELBOW_ROOM) / magnitude(sighting.velocity) : Infinity,
    turn: wrapAngle(angle - world.get(ship, Rotation).angle),
    tolerance: radius / (seconds * GUNS.ship.speed),
    flight: seconds,
  };
}

const secondsToShoot = ({ turn, flight }: Blip): number => Math.abs(turn) / TURN_RATE + flight;

/** What is about to hit comes first, and then what is quickest to shoot. */
const cost = (blip: Blip): number => secondsToShoot(blip) + Math.min(blip.impact, 2.5);

const isInSights = ({ isTarget, turn, tolerance, flight }: Blip): boolean =>
  isTarget && Math.abs(turn) < tolerance && flight < GUNS.ship.seconds;

const mustDodge = (blip: Blip): boolean =>
  blip.impact < ALARM_SECONDS && (!blip.isTarget || secondsToShoot(blip) > blip.impact + 0.1);

/** Rounded to quarters, since a command that seldom changes takes little room in a replay. */
const wheel = (turn: number): number => Math.max(-4, Math.min(4, Math.round(turn * 40))) / 4 || 0;

/** The turn that points the ship out of something's path, on the side that it is on already. */
function turnAwayFrom(threat: Blip, heading: number): number {
  const { offset } = closestPass(threat);
  return wrapAngle(angleOf(scale(offset, -1)) - heading);
}

/** What the bot would do now in a player's place: dodge, or else hunt. After a game over, it starts again. */
export function botCommand(world: World, player = 0): Command {
  if (world.resource(Match).phase === 'over') return Restart();
  const ship = shipOf(world, player);
  if (!ship) return Steer();

  const blips = [...world.query({ any: [Rock, Saucer, Shot] })]
    .filter((other) => !world.has(other, Shot) || world.get(other, Shot).hostile)
    .map((other) => sizeUp(world, ship, other))
    .sort((a, b) => cost(a) - cost(b));
  const fire = blips.some(isInSights);

  const threat = blips.find(mustDodge);
  if (threat) {
    const turn = turnAwayFrom(threat, world.get(ship, Rotation).angle);
    return Steer({ turn: wheel(turn), thrust: Math.abs(turn) < 1.2, fire });
  }

  const target = blips.find(({ isTarget }) => isTarget);
  if (!target) return Steer();
  const limit = Steer.read(world, player).thrust.held ? CRUISE.fastest : CRUISE.slowest;
  const isSlow = magnitude(world.get(ship, Velocity)) < limit;
  const thrust = isSlow && target.flight > CHASE_SECONDS && Math.abs(target.turn) < 0.5;
  return Steer({ turn: wheel(target.turn), thrust, fire });
}
