import { defineComponent, defineEvent, defineResource, type Vector } from 'bolide';
import { defineActions } from 'bolide/input';

/** The part of the Moon that is in play, in pixels. */
export const SITE = { width: 3000, height: 1400 };
/** The hardest touch that a leg survives, in pixels a second. */
export const SAFE_SPEED = 50;
/** Seconds of burn in a full tank. */
export const TANK = 16;

/** What the pilot can do. `next` leaves a flight that has ended. */
export const Controls = defineActions('Controls', { turn: 'axis', thrust: 'button', next: 'button' });

/** The lander's hull. `fuel` is in seconds of burn, and `rested` in seconds of standing still. */
export const Lander = defineComponent(
  'Lander',
  { fuel: 'f32', burning: 'bool', rested: 'f32' },
  { fuel: TANK },
);
/** `side` is -1 for the left leg and 1 for the right. */
export const Leg = defineComponent('Leg', { side: 'i8' });
/** The ground, in the world's own coordinates: a `Chain`, until a crash makes it an `Outline` with a crater. */
export const Terrain = defineComponent('Terrain');
/** A place to land. The narrower it is, the more its `bonus` multiplies the score. */
export const Pad = defineComponent('Pad', { bonus: 'u8' });

/** How a flight ends. */
export type Outcome = 'landed' | 'crashed' | 'stranded' | 'lost';

interface MissionState {
  phase: Outcome | 'flying';
  /** Counts from 1. Each is rougher than the last. */
  site: number;
  landers: number;
  score: number;
  best: number;
  /** What the last landing scored. */
  award: number;
  /** How hard the last crash was, in pixels a second. */
  impact: number;
}

/** What a mission starts with. */
export const FRESH_MISSION = { site: 1, landers: 3, score: 0 };
/** The run of flights so far. */
export const Mission = defineResource<MissionState>('Mission', {
  ...FRESH_MISSION,
  phase: 'flying',
  best: 0,
  award: 0,
  impact: 0,
});

/** Tells the view what to show and play. */
export const Happened = defineEvent<{ what: Outcome | 'touched'; at: Vector }>('Happened');
