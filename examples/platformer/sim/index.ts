import { definePlugin } from 'bolide';
import { characters } from 'bolide/characters';
import { Character, Position, teleport, Velocity } from 'bolide/components';
import { actions, defineActions } from 'bolide/input';
import { type Engine, physics } from 'bolide/physics';
import { tweens } from 'bolide/tweens';
import { Coin, Hero, LEVEL, START, spawnLevel } from './level.ts';

export const Controls = defineActions('Controls', { run: 'axis', jump: 'button', drop: 'button' });

/** In pixels and seconds. */
const RUN = 190;
const ACCELERATION = 1600;
const JUMP = 490;
const GRACE = 0.1;

const rules = definePlugin({
  name: 'rules',
  setup({ world, addSystem, requirePlugin }) {
    const physics = requirePlugin('physics');
    spawnLevel(world);
    const heroes = world.select({ hero: Hero, character: Character, position: Position, velocity: Velocity });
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
          if (position.y > LEVEL.bottom || character.crushed) teleport(world, entity, START);
          for (const other of physics.touching(entity)) if (world.has(other, Coin)) world.despawn(other);
        }
      },
    });
  },
});

/** The plugins of the whole game but its view. */
export const simulation = (engine: Engine) => [
  physics({ engine, gravity: { x: 0, y: 1500 } }),
  characters(),
  tweens(),
  actions(Controls),
  rules,
];
