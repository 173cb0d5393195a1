// A pilot for the title screen and the tests. It keeps no memory: each command follows from the world alone.

import { atan2, type Command, type Entity, magnitude, type World, wrapAngle } from 'bolide';
import { Rotation, Velocity } from 'bolide/components';
import { Restart, Steer } from './commands.ts';
import { TURN_RATE } from './flight.ts';
import { shipOf } from './pilots.ts';
import { GUNS } from './shots.ts';
import { lead, type Sighting, sight } from './sighting.ts';
import { Match, Rock, Saucer, Shot } from './state.ts';
import { along, dot } from './vectors.ts';

/** The room that the bot wants between its centre and anything that passes, in pixels. */
const ELBOW_ROOM = 26;
/** It dodges what is nearer than this many seconds and cannot be shot in time. */
const ALARM_SECONDS = 0.9;
/** It closes in on a target that a shot would take longer than this to reach. */
const CHASE_SECONDS = 0.42;
const CRUISING_SPEED = 150;

/** Something on the field, sized up from the ship. */
interface Contact extends Sighting {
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
  return { seconds, offset: along(offset, velocity, seconds) };
}

function sizeUp(world: World, ship: Entity, other: Entity): Contact {
  const sighting = sight(world, ship, other);
  const isTarget = !world.has(other, Shot);
  const radius = !isTarget
    ? 0
    : world.has(other, Rock)
      ? world.get(other, Rock).radius
      : world.get(other, Saucer).radius;
  const pass = closestPass(sighting);
  const hits = pass.seconds > 0 && magnitude(pass.offset) < radius + ELBOW_ROOM;
  const { angle, seconds } = lead(sighting, GUNS.ship.speed);
  return {
    ...sighting,
    isTarget,
    impact: hits ? pass.seconds - (radius + ELBOW_ROOM) / magnitude(sighting.velocity) : Infinity,
    turn: wrapAngle(angle - world.get(ship, Rotation).angle),
    tolerance: radius / (seconds * GUNS.ship.speed),
    flight: seconds,
  };
}

const secondsToShoot = ({ turn, flight }: Contact): number => Math.abs(turn) / TURN_RATE + flight;

/** What is about to hit comes first, and then what is quickest to shoot. */
const cost = (contact: Contact): number => secondsToShoot(contact) + Math.min(contact.impact, 2.5);

const isInSights = ({ isTarget, turn, tolerance, flight }: Contact): boolean =>
  isTarget && Math.abs(turn) < tolerance && flight < GUNS.ship.seconds;

const mustDodge = (contact: Contact): boolean =>
  contact.impact < ALARM_SECONDS && (!contact.isTarget || secondsToShoot(contact) > contact.impact + 0.1);

/** Rounded to quarters, since a command that seldom changes takes little room in a replay. */
const wheel = (turn: number): number => Math.max(-4, Math.min(4, Math.round(turn * 40))) / 4 || 0;

/** The turn that points the ship out of something's path, on the side that it is on already. */
function turnAwayFrom(threat: Contact, heading: number): number {
  const { offset } = closestPass(threat);
  return wrapAngle(atan2(-offset.y, -offset.x) - heading);
}

/** What the bot would do now in a player's place: dodge, or else hunt. After a game over, it starts again. */
export function botCommand(world: World, player = 0): Command {
  if (world.resource(Match).phase === 'over') return Restart();
  const ship = shipOf(world, player);
  if (!ship) return Steer();

  const contacts = [...world.query({ any: [Rock, Saucer, Shot] })]
    .filter((other) => !world.has(other, Shot) || world.get(other, Shot).hostile)
    .map((other) => sizeUp(world, ship, other))
    .sort((a, b) => cost(a) - cost(b));
  const fire = contacts.some(isInSights);

  const threat = contacts.find(mustDodge);
  if (threat) {
    const turn = turnAwayFrom(threat, world.get(ship, Rotation).angle);
    return Steer({ turn: wheel(turn), thrust: Math.abs(turn) < 1.2, fire });
  }

  const target = contacts.find(({ isTarget }) => isTarget);
  if (!target) return Steer();
  const isSlow = magnitude(world.get(ship, Velocity)) < CRUISING_SPEED;
  const thrust = isSlow && target.flight > CHASE_SECONDS && Math.abs(target.turn) < 0.5;
  return Steer({ turn: wheel(target.turn), thrust, fire });
}
