import { defineCommand, defineComponent, defineResource } from 'bolide';

/** The size of the field, in pixels. What leaves at one edge comes back at the other. */
export const FIELD = { width: 960, height: 640 };

/** Collision layers. */
export const Layer = { ROCK: 1, SHIP: 2 };

/** What the pilot holds, from now until the next `Steer`. `turn` runs from -1, left, to 1. */
export const Steer = defineCommand('Steer', { turn: 'f32', thrust: 'bool', fire: 'bool' });

/** Begins a new game, once this one is over. */
export const Restart = defineCommand('Restart');

export const Controls = defineResource('Controls', { turn: 0, thrust: false, fire: false });

/** `respawn` counts down the seconds to the next ship. */
export const Match = defineResource('Match', { score: 0, lives: 3, wave: 0, respawn: 0 });

/** `reload` is the seconds to the next shot, and `shield` the seconds for which rocks do no harm. */
export const Ship = defineComponent('Ship', { reload: 'f32', shield: 'f32' }, { shield: 3 });

export const Shot = defineComponent('Shot', { secondsLeft: 'f32' }, { secondsLeft: 0.9 });

export const Rock = defineComponent('Rock');
