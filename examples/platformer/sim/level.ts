import { defineComponent, defineTemplate } from 'bolide';
import { Body, Capsule, Character, Circle, Sprite, SpriteAnimation, Velocity } from 'bolide/components';
import type { SpawnMapOptions } from 'bolide/tilemaps';

/** A map made for Tiled, in the folder `art`. */
export const LEVEL = 'level.tmx';

/** `grace` is how many seconds are left in which it may still jump, after it has run off an edge. */
export const Hero = defineComponent('Hero', { grace: 'f32', hasWon: 'bool' });
export const Coin = defineComponent('Coin');
export const Flag = defineComponent('Flag');
/** It sails `distance` pixels to the right, and back. */
export const Ferry = defineComponent('Ferry', { distance: 'f32' });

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
