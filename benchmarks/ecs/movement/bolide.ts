import type { Entity, World } from 'bolide';
import { Position, Velocity } from 'bolide/components';
import type { Subject } from '../../harness/subject.ts';
import { createGame } from '../bolide-game.ts';
import { OTHERS, otherSystems } from './bolide-others.ts';
import { busyTrial, passesOf } from './busy-world.ts';

/** A game of thirteen systems, of which `createMove` makes the one that moves. A frame is a whole `game.frame`. */
export function bolide(createMove: (world: World) => (dt: number) => void): Subject {
  return async (setting) => {
    const { game, frame } = await createGame();
    const { world, ticker } = game;
    const [move, passes] = [createMove(world), passesOf(setting)];
    for (const system of otherSystems(world)) ticker.add(system);
    ticker.add({
      name: 'move',
      step({ dt }) {
        for (let pass = 0; pass < passes; pass++) move(dt);
      },
    });
    const trial = busyTrial<Entity>(setting, {
      spawn: ({ x, y, velocity }, kind) =>
        world.spawn(Position({ x, y }), Velocity(velocity), OTHERS[kind]()),
      despawn: (entity) => world.despawn(entity),
      frame,
      positionOf: (entity) => world.get(entity, Position),
    });
    return { ...trial, game };
  };
}
