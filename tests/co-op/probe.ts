// Built into the page under test, to tell what its world holds.

import { Position, Rotation, Text } from 'bolide/components';
import { Match, Rock, shipOf } from '../../examples/asteroids/sim/index.ts';

/** The score and every rock, as plain data. The test reads the server's world with it too. */
export function fieldOf({ world }) {
  const rocks = Array.from(world.query(Rock), (rock) => ({
    entity: rock,
    size: world.get(rock, Rock).size,
    ...world.get(rock, Position),
  }));
  return { score: world.resource(Match).score, rocks: rocks.sort((a, b) => a.entity - b.entity) };
}

const ownShip = ({ world, controller }) => shipOf(world, controller.player);

export const probes = {
  field: fieldOf,
  ship: ownShip,
  rollbacks: ({ controller }) => controller.rollbacks.count,
  angle: (game) => game.world.get(ownShip(game), Rotation).angle,
  tags: ({ world }) => Array.from(world.query(Text), (tag) => world.get(tag, Text).text).sort(),
};
