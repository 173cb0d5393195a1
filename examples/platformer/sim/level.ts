import { defineTemplate, type World } from 'bolide';
import {
  Body,
  Capsule,
  Character,
  Circle,
  Position,
  Sprite,
  SpriteAnimation,
  Velocity,
} from 'bolide/components';
import type { SpawnMapOptions } from 'bolide/tilemaps';
import { tween } from 'bolide/tweens';
import { Coin, Ferry, Flag, Hero } from './state.ts';

/** A map made for Tiled, in the folder `art`. */
export const LEVEL = 'level.tmx';

const Sensor = defineTemplate(Body({ type: 'static', sensor: true }), Sprite());

/** What the map's objects become, by class. One with no shape or picture here keeps the one that it has in Tiled. */
export const templates: SpawnMapOptions['templates'] = {
  Hero: [
    Hero(),
    Velocity(),
    Capsule({ radius: 5, length: 6 }),
    Body({ type: 'kinematic' }),
    Character({ stepHeight: 3 }),
    Sprite(),
    SpriteAnimation({ name: 'hero:idle' }),
  ],
  Coin: Sensor.with(Coin(), Circle({ radius: 6 }), SpriteAnimation({ name: 'coin:spin' })),
  Flag: Sensor.with(Flag(), SpriteAnimation({ name: 'flag:wave' })),
  Crate: [Body()],
  Ferry: ({ properties }) => [
    Ferry({ distance: Number(properties.distance) }),
    Body({ type: 'kinematic' }),
    Sprite({ texture: 'ferry' }),
  ],
};

/** Sends each ferry to and fro, for ever. */
export function launchFerries(world: World): void {
  const sailing = { seconds: 2.5, ease: 'sineInOut', repeat: Infinity, yoyo: true } as const;
  for (const { entity, ferry, position } of world.select({ ferry: Ferry, position: Position })) {
    tween(world, entity, Position, { x: position.x + ferry.distance }, sailing);
  }
}
