import { defineEvent, type Entity } from '../src/index.ts';

type Curve = 'quad' | 'cubic' | 'quart' | 'sine' | 'circ' | 'back' | 'elastic' | 'bounce';

/** How a tween gathers and loses speed. `In` starts gently and `Out` ends gently. */
export type Ease = 'linear' | `${Curve}${'In' | 'Out' | 'InOut'}`;

/** Which tween has ended. */
export interface TweenEnded {
  readonly entity: Entity;
  readonly name: string;
}

/** A tween that affects play has run to its end. */
export const TweenEnded = defineEvent<TweenEnded>('TweenEnded');

/** As `TweenEnded`, for a tween of a cosmetic component or a `Local` entity: it stays out of saves and the hash. */
export const LocalTweenEnded = defineEvent<TweenEnded>('LocalTweenEnded', { local: true });
