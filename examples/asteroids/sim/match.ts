import { polar, type System, TAU, type World } from 'bolide';
import { Position } from 'bolide/components';
import { spawnRock } from './rocks.ts';
import { spawnShip } from './ship.ts';
import { FIELD, Match, Restart, Rock, Ship } from './state.ts';

/** How far from the ship a new wave appears. */
const SAFE_DISTANCE = 270;

function startWave(world: World, wave: number): void {
  const ship = world.query(Ship).first;
  const centre = ship ? world.get(ship, Position) : { x: FIELD.width / 2, y: FIELD.height / 2 };
  const count = Math.min(3 + wave, 12);
  const phase = world.random.between(0, TAU);
  for (let index = 0; index < count; index++) {
    const { x, y } = polar(phase + (index * TAU) / count, SAFE_DISTANCE);
    const speed = world.random.between(30, 60) + wave * 8;
    spawnRock(world, { x: centre.x + x, y: centre.y + y }, world.random.integer(5, 8), speed);
  }
}

/** Brings on ships while there are lives, and a new wave when the field is clear. */
export const runMatch: System = {
  name: 'run match',
  step({ world, dt }) {
    const match = world.resource(Match);
    const rocks = world.query(Rock);
    if (match.lives === 0 && world.commands(Restart).length > 0) {
      for (const rock of rocks) world.despawn(rock);
      Object.assign(match, Match.initial);
    }
    match.respawn = Math.max(0, match.respawn - dt);
    if (match.lives > 0 && match.respawn === 0 && world.query(Ship).size === 0) spawnShip(world);
    if (rocks.size === 0) startWave(world, ++match.wave);
  },
};
