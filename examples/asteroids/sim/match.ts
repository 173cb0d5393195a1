import type { System, World } from 'bolide';
import { Restart, UpdateRules } from './commands.ts';
import { GameOver } from './events.ts';
import {
  LATEST_EDITION,
  Match,
  Pickup,
  Pilot,
  Rock,
  Rules,
  Saucer,
  Ship,
  Shot,
  STARTING_LIVES,
} from './state.ts';

function restart(world: World): void {
  for (const entity of world.query({ any: [Pickup, Rock, Saucer, Ship, Shot] })) world.despawn(entity);
  for (const { pilot } of world.select({ pilot: Pilot })) {
    pilot.lives = STARTING_LIVES;
    pilot.respawn = 0;
  }
  Object.assign(world.resource(Match), Match.initial);
}

/** A match that nobody has joined is not lost: it waits. */
function isLost(world: World): boolean {
  const pilots = [...world.select({ pilot: Pilot })];
  return pilots.length > 0 && pilots.every(({ pilot }) => pilot.lives === 0);
}

/** Ends the match when every pilot is out of lives, and begins another when one asks. */
export const runMatch: System = {
  name: 'run match',
  step({ world }) {
    const match = world.resource(Match);
    if (world.commands(UpdateRules).length > 0) world.resource(Rules).edition = LATEST_EDITION;
    if (world.commands(Restart).length > 0) restart(world);
    if (match.phase === 'over' || !isLost(world)) return;
    match.phase = 'over';
    world.emit(GameOver, { score: match.score, wave: match.wave });
  },
};
