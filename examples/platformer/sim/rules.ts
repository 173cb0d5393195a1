import type { System, World } from 'bolide';
import { Character, Position, teleport } from 'bolide/components';
import { add } from 'bolide/geometry';
import type { PhysicsApi } from 'bolide/physics';
import type { SpawnedMap } from 'bolide/tilemaps';
import { BrickBroke, Coin, Collected, Flag, Hero } from './state.ts';

/** From the hero's middle to just above each side of its head. */
const ABOVE_HEAD = [
  { x: -4, y: -12 },
  { x: 4, y: -12 },
];

/** Breaks the bricks that the hero jumps into. */
export function bricks(world: World, level: SpawnedMap): System {
  const heroes = world.select({ hero: Hero, character: Character, position: Position });
  return {
    name: 'bricks',
    step() {
      for (const { character, position } of heroes) {
        if (!character.ceiling) continue;
        for (const offset of ABOVE_HEAD) {
          const cell = level.cellAt('Ground', add(position, offset));
          if (level.getTile('Ground', cell)?.className !== 'Brick') continue;
          level.setTile('Ground', cell, undefined);
          world.emit(BrickBroke, level.cellCenter('Ground', cell));
        }
      }
    },
  };
}

/** Puts a hero who has fallen or been crushed back where the level began. */
export function respawn(world: World, level: SpawnedMap): System {
  const heroes = world.select({ hero: Hero, character: Character, position: Position });
  const [first] = world.query(Hero);
  const start = world.get(first, Position);
  return {
    name: 'respawn',
    step() {
      for (const { entity, character, position } of heroes) {
        if (position.y > level.map.height || character.crushed) teleport(world, entity, start);
      }
    },
  };
}

/** Collects the coins that the hero touches, and wins at the flag. */
export function touches(world: World, physics: PhysicsApi): System {
  const heroes = world.select({ hero: Hero });
  return {
    name: 'touches',
    step() {
      for (const { entity, hero } of heroes) {
        for (const other of physics.touching(entity)) {
          if (world.has(other, Flag)) hero.hasWon = true;
          if (!world.has(other, Coin)) continue;
          world.emit(Collected, world.get(other, Position));
          world.despawn(other);
        }
      }
    },
  };
}
