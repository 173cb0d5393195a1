import { defineCommand, defineComponent, defineEvent, defineResource, type Vector } from 'bolide';
import { defineActions } from 'bolide/input';

export const ARENA = { width: 960, height: 640 };
/** It pulls within `reach`, and swallows what comes within `radius`. */
export const WELL = { x: 480, y: 320, radius: 30, reach: 290 };
/** Each player's. Ore that gets into one is a point. */
export const DOCKS = [
  { x: 84, y: 320, radius: 58 },
  { x: 876, y: 320, radius: 58 },
];
export const POINTS_TO_WIN = 5;
export const Layer = { WALL: 1, ORE: 2, TUG: 4 };

/** A player's ship. `rope` is the entity of its joint, while it tows. It `isReaching` until it has caught something. */
export const Tug = defineComponent('Tug', {
  player: 'u8',
  rope: 'entity',
  isReaching: 'bool',
  reload: 'f32',
});
export const Ore = defineComponent('Ore');
export const Bolt = defineComponent('Bolt', { player: 'u8' });

const PILOTS = ['bot', 'player', 'away'] as const;

export interface Duel {
  /** Who flies each tug. */
  pilots: (typeof PILOTS)[number][];
  points: number[];
}
export const Duel = defineResource<Duel>('Duel', { pilots: ['bot', 'bot'], points: [0, 0] });

/** The player who has won, or -1. */
export const winnerOf = ({ points }: Readonly<Duel>): number =>
  points.findIndex((each) => each >= POINTS_TO_WIN);

/** While `tow` is held, the rope catches the first lump in reach. The next press lets go. */
export const Fly = defineActions('Fly', { turn: 'axis', thrust: 'button', tow: 'button', fire: 'button' });
/** Starts again, once someone has won. */
export const Rematch = defineCommand('Rematch');
/** Says who flies the sender's tug. Only the server sends it. */
export const Crew = defineCommand('Crew', { pilot: PILOTS });

/** Something to see and hear. `player` is the one who did it, or to whom it happened. */
export interface Incident {
  readonly kind: 'fired' | 'struck' | 'hooked' | 'delivered' | 'swallowed';
  readonly at: Vector;
  readonly player?: number;
}
export const Incident = defineEvent<Incident>('Incident');
