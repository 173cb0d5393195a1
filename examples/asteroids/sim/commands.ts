// All that a player, a bot or a server can ask of the game. Each acts for the player who sends it.

import { defineCommand } from 'bolide';
import { defineActions } from 'bolide/input';

/** What the pilot holds, from now until their next `Steer`. `turn` runs from -1, left, to 1. */
export const Steer = defineActions('Steer', { turn: 'axis', thrust: 'button', fire: 'button' });

/** Enters the match with a full set of lives. Player 0 is in it from the start. */
export const Join = defineCommand('Join');

/** Leaves the match, ship and all. */
export const Leave = defineCommand('Leave');

/** Begins a new match for all who have joined, whatever the phase. */
export const Restart = defineCommand('Restart');

/** Leaves the older rules that a save has brought with it. */
export const UpdateRules = defineCommand('UpdateRules');
