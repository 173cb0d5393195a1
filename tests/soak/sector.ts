// A scene that keeps busy the simulation plugins that Asteroids does not use.

import { characters } from 'bolide/characters';
import {
  Body,
  Capsule,
  Character,
  ForceField,
  Lifetime,
  Parent,
  Position,
  Velocity,
} from 'bolide/components';
import { blast, fields } from 'bolide/fields';
import { hierarchy } from 'bolide/hierarchy';
import { defineScene, scenes } from 'bolide/scenes';
import { tilemaps } from 'bolide/tilemaps';
import { every, fired } from 'bolide/timers';
import { tween, tweens } from 'bolide/tweens';
import { readFrom, tiledMap } from '../support/tile-maps.ts';

const ROWS = ['#..===....#', '#.........#', '#./BB\\....#', '###########'];
const FILES = { 'deck.tmj': tiledMap(ROWS) };
/** A layer that Asteroids does not use, so that the match goes on beside the map. */
const APART = { layer: 1 << 12, mask: 1 << 12 };

/** Asteroids has only menus for scenes. This one is part of the state, and has new names each time it is entered. */
export const Sector = defineScene({
  name: 'sector',
  setup({ world, params: number, addSystem, requirePlugin }) {
    const maps = requirePlugin('tilemaps');
    const walkers = world.select({ character: Character, velocity: Velocity });
    addSystem({
      name: `sector ${number}`,
      step({ tick }) {
        for (const { character, velocity } of walkers) {
          velocity.x = tick % 360 < 180 ? 60 : -60;
          velocity.y = character.grounded && tick % 50 === 0 ? -150 : velocity.y + 8;
        }
        if (!fired(world, `beacon ${number}`)) return;
        const beacon = world.spawn(
          Position(),
          Lifetime({ seconds: 2 }),
          ForceField({ pull: 20, radius: 90 }),
        );
        world.spawn(Parent({ entity: beacon, x: 10 }));
        tween(world, beacon, Position, { x: 100 }, { seconds: 1, yoyo: true, repeat: Infinity });
        blast(world, { x: 60, y: 60 }, { radius: 60, speed: 10 });
        const cell = { column: 1 + (Math.floor(tick / 30) % 9), row: 0 };
        const [deck] = maps.spawned;
        deck.setTiles('Ground', [{ ...cell, tile: deck.getTile('Ground', cell) ? 0 : 'Plank' }]);
      },
    });
  },
  enter({ world, params: number, requirePlugin }) {
    every(world, 0.5, `beacon ${number}`);
    requirePlugin('tilemaps').spawn('deck.tmj', { x: 200, y: 100, body: APART });
    const body = [Capsule({ radius: 4, length: 4 }), Body({ type: 'kinematic', ...APART })];
    world.spawn(Position({ x: 330, y: 130 }), Velocity(), ...body, Character({ upY: -1, stepHeight: 4 }));
  },
});

/** What `Sector` needs, after physics and timers. */
export const sectorPlugins = () => [
  hierarchy(),
  tweens(),
  characters(),
  fields(),
  tilemaps({ read: readFrom(FILES), preload: 'deck.tmj' }),
  scenes([Sector]),
];
