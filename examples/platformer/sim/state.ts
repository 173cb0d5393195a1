// All that the game remembers is in components and in the map, so it can be saved, rewound and replayed.

import { defineComponent, defineEvent, type Vector } from 'bolide';
import { defineActions } from 'bolide/input';

/** What the player can do. view/controls.ts ties these to keys. */
export const Controls = defineActions('Controls', { run: 'axis', jump: 'button', drop: 'button' });

/** `grace` is how many seconds are left in which it may still jump, after it has run off an edge. */
export const Hero = defineComponent('Hero', { grace: 'f32', hasWon: 'bool' });
/** The hero collects it with a touch. */
export const Coin = defineComponent('Coin');
/** The hero wins by touching it. */
export const Flag = defineComponent('Flag');
/** It sails `distance` pixels to the right, and back. */
export const Ferry = defineComponent('Ferry', { distance: 'f32' });

/** Tells the view where a brick was. */
export const BrickBroke = defineEvent<Vector>('BrickBroke');
/** Tells the view where a coin was. */
export const Collected = defineEvent<Vector>('Collected');
