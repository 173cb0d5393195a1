import { definePlugin } from 'bolide';
import { characters } from 'bolide/characters';
import { actions } from 'bolide/input';
import { type Engine, physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { tilemaps } from 'bolide/tilemaps';
import { tweens } from 'bolide/tweens';
import { move } from './hero.ts';
import { LEVEL, launchFerries, templates } from './level.ts';
import { bricks, respawn, touches } from './rules.ts';
import { Controls } from './state.ts';

const GRAVITY = 900; // pixels a second squared

const rules = definePlugin({
  name: 'rules',
  setup({ world, addSystem, requirePlugin }) {
    const level = requirePlugin('tilemaps').spawn(LEVEL, { templates });
    launchFerries(world);
    addSystem(move(world));
    addSystem(bricks(world, level));
    addSystem(respawn(world, level));
    addSystem(touches(world, requirePlugin('physics')));
  },
});

/**
 * The plugins of the whole game but its view. They run in Node as well as in a browser.
 * `art` is the folder of the map: from the page, or in Node from the working folder.
 */
export const simulation = (engine: Engine = planck({ exact: true }), art: string | URL = 'art') => [
  physics({ engine, gravity: { x: 0, y: GRAVITY }, pixelsPerMeter: 16 }),
  characters(),
  tweens(),
  tilemaps({ basePath: art, preload: LEVEL }),
  actions(Controls),
  rules,
];
