// All that the game remembers is in components and resources, so it can be saved, rewound and replayed.

import { defineComponent, defineEvent, defineResource, type Vector } from 'bolide';
import { defineActions } from 'bolide/input';

/** The size of the world, in pixels. */
export const FIELD = { width: 900, height: 600 };

/** What the player can do. view/controls.ts ties these to keys. */
export const Controls = defineActions('Controls', { turn: 'axis', thrust: 'button', fire: 'button' });

/** `reload` is the seconds until it can fire again. */
export const Ship = defineComponent('Ship', { reload: 'f32' });
/** Wrecks the ship, unless it is shot first. */
export const Rock = defineComponent('Rock');
/** Scores a point. */
export const Star = defineComponent('Star');
/** Lasts as long as the pause between a crash and the next round. */
export const Wreck = defineComponent('Wreck');

/** Stars caught in this round, and in the best one. */
export const Score = defineResource('Score', { stars: 0, best: 0 });

/** Tells the view what to show and play. */
export const Happened = defineEvent<{ what: 'shot' | 'hit' | 'catch' | 'crash'; at: Vector }>('Happened');
