// What the lander tells its pilot.

import type { World } from 'bolide';
import { Position } from 'bolide/components';
import type { InputDevice } from 'bolide/input';
import type { PhysicsApi } from 'bolide/physics';
import { Lander, Leg, Mission, Pad, SAFE_SPEED, SITE } from '../sim/state.ts';
import { REST_TIME } from '../sim/touchdown.ts';
import { metres } from './on-screen.ts';
import { PALETTE } from './palette.ts';

/** A headline, and what to do about it. */
export interface Advice {
  readonly title: string;
  readonly hint: string;
  readonly color: number;
}

/** What the pilot presses on each device. */
const CONTROLS: Record<InputDevice, { thrust: string; next: string }> = {
  keyboard: { thrust: 'Press ↑', next: 'Press Space' },
  pointer: { thrust: 'Press ↑', next: 'Press Space' },
  gamepad: { thrust: 'Pull the right trigger', next: 'Press A' },
  touch: { thrust: 'Hold ▲', next: 'Tap Go' },
};
const SAFE = `under ${metres(SAFE_SPEED)} m/s`;
/** A warning comes this many pixels before the signal is lost. */
const WARNING = { above: 1200, beside: 200 };

/** The way back, if the lander is near the edge of the site or past it. */
function wayBack(world: World): string | undefined {
  const { x, y } = world.select({ position: Position }, { all: [Lander] }).first?.position ?? {
    x: SITE.width / 2,
    y: 0,
  };
  if (x < WARNING.beside) return 'Too far left: fly right.';
  if (x > SITE.width - WARNING.beside) return 'Too far right: fly left.';
  return y < WARNING.above - SITE.height ? 'Too high: cut the engine and fall back.' : undefined;
}

function feetOnPads(world: World, physics: PhysicsApi): number {
  const legs = [...world.query(Leg)];
  return legs.filter((leg) => physics.touching(leg).some((other) => world.has(other, Pad))).length;
}

function inFlight(world: World, physics: PhysicsApi): Advice | undefined {
  const color = PALETTE.flame;
  const rested = world.select({ lander: Lander }).first?.lander.rested ?? 0;
  const feet = rested >= REST_TIME ? feetOnPads(world, physics) : 0;
  if (feet > 0) return { title: 'ONE FOOT IS OFF', hint: 'Lift off, and set both feet on the pad.', color };
  if (rested >= REST_TIME && [...world.query(Leg)].some((leg) => physics.touching(leg).length > 0)) {
    return { title: 'THIS IS NO PAD', hint: 'Lift off, and find a pad on the radar.', color };
  }
  const hint = wayBack(world);
  return hint ? { title: 'SIGNAL FADING', hint, color } : undefined;
}

/** The title and the reason. */
function failure(world: World): [string, string] {
  const { phase, impact } = world.resource(Mission);
  if (phase === 'stranded') return ['OUT OF FUEL', 'Both feet must rest on a pad before the tank is empty.'];
  if (phase === 'lost')
    return ['SIGNAL LOST', 'The lander flew too high or too far. Stay over the ground on the radar.'];
  if (impact > SAFE_SPEED) return [`CRASHED AT ${metres(impact, 1)} m/s`, `Touch down at ${SAFE}.`];
  return ['HULL BREACHED', 'The hull hit the ground. Stay upright, and land on the legs.'];
}

/** What there is to say now, if anything. */
export function adviceFor(
  world: World,
  physics: PhysicsApi,
  device: InputDevice,
  pausedAs: string | undefined,
): Advice | undefined {
  const { thrust, next } = CONTROLS[device];
  const { phase, award, landers, score } = world.resource(Mission);
  if (phase === 'landed')
    return { title: `LANDED +${award}`, hint: `${next} for the next site.`, color: PALETTE.good };
  if (phase !== 'flying') {
    const [title, reason] = failure(world);
    const onwards =
      landers > 0 ? `${next} for another lander.` : `Final score ${score}. ${next} to start again.`;
    return { title, hint: `${reason}\n${onwards}`, color: PALETTE.bad };
  }
  if (!pausedAs) return inFlight(world, physics);
  return { title: pausedAs, hint: `Set down on a pad at ${SAFE}.\n${thrust} to fly.`, color: PALETTE.text };
}
