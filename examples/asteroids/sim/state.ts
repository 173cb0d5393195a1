import { defineComponent, defineResource, type ValueOf } from 'bolide';

/** The size of the field, in pixels. What leaves at one edge comes back at the other. */
export const FIELD = { width: 960, height: 640 };

/** Collision layers. */
export const Layer = { ROCK: 1, SHIP: 2, SAUCER: 4 };

/** What all the players share. */
export interface Match {
  /** A breather comes before each wave. */
  phase: 'breather' | 'playing' | 'over';
  score: number;
  /** From 1. During a breather, it is the wave to come. */
  wave: number;
  /** Seconds to the wave during a breather, and to the next saucer during a wave. */
  countdown: number;
}
export const Match = defineResource<Match>('Match', { phase: 'breather', score: 0, wave: 1, countdown: 1 });

/**
 * Which rules are in force. Saves and replays from before rocks cracked do not have this resource, so they load as
 * edition 1 and play as they did.
 */
export const Rules = defineResource('Rules', { edition: 1 });
export const LATEST_EDITION = 2;

/** The ships that each pilot begins with. */
export const STARTING_LIVES = 3;

/** A player in the match. `lives` counts the ship in flight, and `respawn` is the seconds to the next one. */
export const Pilot = defineComponent(
  'Pilot',
  { player: 'u16', lives: 'u8', ship: 'entity', respawn: 'f32' },
  { lives: STARTING_LIVES },
);

/** `reload` is the seconds to the next shot, and `shield` the seconds for which nothing does harm. */
export const Ship = defineComponent('Ship', { player: 'u16', reload: 'f32', shield: 'f32' }, { shield: 3 });

/** A regular rock's `size` is its number of sides. A jagged one's is 3, 2 or 1, and falls as it breaks. */
export const Rock = defineComponent('Rock', { kind: ['regular', 'jagged'], size: 'u8', radius: 'f32' });
export type Rock = ValueOf<typeof Rock>;

/** `reload` is the seconds to its next shot, and `swerve` to its next change of course. */
export const Saucer = defineComponent(
  'Saucer',
  { kind: ['large', 'small'], radius: 'f32', reload: 'f32', swerve: 'f32' },
  { reload: 1.2, swerve: 1 },
);
export type Saucer = ValueOf<typeof Saucer>;

/** A hostile shot is a saucer's, and any other is `player`'s. */
export const Shot = defineComponent('Shot', { hostile: 'bool', player: 'u16' });

/** Drifts about the field, and gives a `Beam` to the ship that touches it. */
export const Pickup = defineComponent('Pickup');

/** On a ship: its next shots are beams. */
export const Beam = defineComponent('Beam', { charges: 'u8' }, { charges: 8 });
