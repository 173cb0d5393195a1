import { type Entity, Name, type System, type World } from 'bolide';
import { Join, Leave } from './commands.ts';
import { Pilot } from './state.ts';

/** A player's pilot, if they are in the match. */
export function pilotOf(world: World, player: number): Entity | undefined {
  for (const { entity, pilot } of world.select({ pilot: Pilot })) if (pilot.player === player) return entity;
  return undefined;
}

/** A player's ship, if it is in flight. */
export function shipOf(world: World, player = 0): Entity | undefined {
  const pilot = pilotOf(world, player);
  const ship = pilot && world.get(pilot, Pilot).ship;
  return ship && world.isAlive(ship) ? ship : undefined;
}

/** How many ships a player has left, counting the one in flight. */
export function livesOf(world: World, player = 0): number {
  const pilot = pilotOf(world, player);
  return pilot ? world.get(pilot, Pilot).lives : 0;
}

/** Puts a player in the match, unless they are in it. */
export function join(world: World, player: number): void {
  if (!pilotOf(world, player)) world.spawn(Name({ text: `pilot ${player}` }), Pilot({ player }));
}

function leave(world: World, player: number): void {
  const pilot = pilotOf(world, player);
  if (!pilot) return;
  world.despawn(world.get(pilot, Pilot).ship);
  world.despawn(pilot);
}

/** Lets players come and go. */
export const seatPilots: System = {
  name: 'seat pilots',
  step({ world }) {
    for (const { player } of world.commands(Join)) join(world, player);
    for (const { player } of world.commands(Leave)) leave(world, player);
  },
};
