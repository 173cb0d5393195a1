import { defineEvent, definePlugin, type Vector, type World } from 'bolide';
import { characters } from 'bolide/characters';
import { Character, Position, teleport, Velocity } from 'bolide/components';
import { actions, defineActions } from 'bolide/input';
import { type Engine, physics } from 'bolide/physics';
import { type SpawnedMap, tilemaps } from 'bolide/tilemaps';
import { tween, tweens } from 'bolide/tweens';
import { Coin, Ferry, Flag, Hero, LEVEL, templates } from './level.ts';

export const Controls = defineActions('Controls', { run: 'axis', jump: 'button', drop: 'button' });
export const BrickBroke = defineEvent<Vector>('BrickBroke');
export const Collected = defineEvent<Vector>('Collected');

/** In pixels and seconds. */
const GRAVITY = 900;
const RUN = 110;
const ACCELERATION = 1000;
const JUMP = 325;
const GRACE = 0.1;

/** Breaks the bricks that touch the top of the hero's head. */
function breakBricks(world: World, level: SpawnedMap, hero: Vector): void {
  for (const side of [-4, 4]) {
    const cell = level.cellAt('Ground', { x: hero.x + side, y: hero.y - 12 });
    if (level.getTile('Ground', cell)?.className !== 'Brick') continue;
    level.setTile('Ground', cell, undefined);
    world.emit(BrickBroke, level.cellCenter('Ground', cell));
  }
}

const rules = definePlugin({
  name: 'rules',
  setup({ world, addSystem, requirePlugin }) {
    const physics = requirePlugin('physics');
    const level = requirePlugin('tilemaps').spawn(LEVEL, { templates });
    for (const { entity, ferry, position } of world.select({ ferry: Ferry, position: Position })) {
      const sailing = { seconds: 2.5, ease: 'sineInOut', repeat: Infinity, yoyo: true } as const;
      tween(world, entity, Position, { x: position.x + ferry.distance }, sailing);
    }

    const heroes = world.select({ hero: Hero, character: Character, position: Position, velocity: Velocity });
    const [start] = [...heroes].map(({ position }) => ({ ...position }));
    addSystem({
      name: 'play',
      step({ dt }) {
        const { run, jump, drop } = Controls.read(world);
        for (const { entity, hero, character, position, velocity } of heroes) {
          const most = ACCELERATION * dt;
          velocity.x += Math.max(-most, Math.min(most, run * RUN - velocity.x));
          hero.grace = character.grounded ? GRACE : Math.max(0, hero.grace - dt);
          if (jump.pressed && hero.grace > 0) {
            velocity.y = -JUMP;
            hero.grace = 0;
          }
          // Letting go early makes a lower jump.
          if (jump.released && velocity.y < 0) velocity.y /= 2;
          if (drop.pressed) character.dropping = true;
          if (character.ceiling) breakBricks(world, level, position);
          if (position.y > level.map.height || character.crushed) teleport(world, entity, start);

          for (const other of physics.touching(entity)) {
            if (world.has(other, Flag)) hero.hasWon = true;
            if (!world.has(other, Coin)) continue;
            world.emit(Collected, world.get(other, Position));
            world.despawn(other);
          }
        }
      },
    });
  },
});

/** The plugins of the whole game but its view. `art` is the folder of the map. */
export const simulation = (engine: Engine, art: string | URL) => [
  physics({ engine, gravity: { x: 0, y: GRAVITY }, pixelsPerMeter: 16 }),
  characters(),
  tweens(),
  tilemaps({ basePath: art, preload: LEVEL }),
  actions(Controls),
  rules,
];
