// What the rules tell the view. By the time an event is read its entity may be gone, so each carries its own facts.

import { defineEvent, type Entity, type Vector } from 'bolide';

/** Something blew up. `corners` is its outline, around `at` and turned as it last was. */
export interface Explosion {
  readonly kind: 'regular' | 'jagged' | 'saucer' | 'ship';
  readonly at: Vector;
  readonly velocity: Vector;
  readonly corners: readonly Vector[];
  /** To the furthest corner. */
  readonly radius: number;
  /** Whose ship it was. */
  readonly player?: number;
}
export const Exploded = defineEvent<Explosion>('Exploded');

/** A regular rock lost a side and has `sides` left. `normal` points out of it, where it was hit. */
export const Chipped = defineEvent<{ rock: Entity; sides: number; at: Vector; normal: Vector }>('Chipped');

/** A jagged rock of some `radius` broke at a point. Pieces that were too small to keep have exploded. */
export const Cracked = defineEvent<{ pieces: readonly Entity[]; at: Vector; radius: number }>('Cracked');

/** A ship fired its beam. */
export const Beamed = defineEvent<{ from: Vector; to: Vector }>('Beamed');

/** A ship took a pick-up. */
export const PickedUp = defineEvent<{ at: Vector }>('PickedUp');

/** A ship or, if `hostile`, a saucer fired. */
export const Fired = defineEvent<{ at: Vector; angle: number; hostile: boolean }>('Fired');

/** A shield took a blow. */
export const Deflected = defineEvent<{ at: Vector }>('Deflected');

/** A ship came onto the field. */
export const Launched = defineEvent<{ at: Vector; player: number }>('Launched');

/** A saucer came onto the field, to stay for `seconds` unless it is shot. */
export const SaucerCame = defineEvent<{ saucer: Entity; seconds: number }>('SaucerCame');

/** A player's hit earned points. */
export const Scored = defineEvent<{ at: Vector; points: number; player: number }>('Scored');

/** The score passed a mark, and every pilot has one more life. */
export const LifeEarned = defineEvent<{ score: number }>('LifeEarned');

/** A breather ended, and the rocks are on the field. */
export const WaveBegan = defineEvent<{ wave: number }>('WaveBegan');

/** The field is empty, which earned `bonus` points. */
export const WaveCleared = defineEvent<{ wave: number; bonus: number }>('WaveCleared');

/** The last pilot is out of lives. */
export const GameOver = defineEvent<{ score: number; wave: number }>('GameOver');
