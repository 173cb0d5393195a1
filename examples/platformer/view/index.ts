import { definePlugin } from 'bolide';
import { assets } from 'bolide/assets';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';
import { Hero } from '../sim/state.ts';
import { camera } from './camera.ts';
import { controls } from './controls.ts';
import { effects } from './effects.ts';
import { hud } from './hud.ts';
import { look } from './look.ts';

/** The three `.json` files are sheets in Aseprite's format, whose tags are the animations. */
const ART = { hero: 'hero.json', coin: 'coin.json', flag: 'flag.json', ferry: 'ferry.png', chip: 'chip.png' };

const presentation = definePlugin({
  name: 'presentation',
  async setup({ world, addSystem, requirePlugin }) {
    const assets = requirePlugin('assets');
    assets.addBundle('art', ART);
    await assets.loadBundle('art');

    const [level] = requirePlugin('tilemaps').spawned;
    const [hero] = world.query(Hero);
    addSystem(camera(world, hero, level, requirePlugin('render')));
    addSystem(look(world, hero));
    addSystem(effects(world));
    addSystem(hud(world, hero));
  },
});

/** The plugins that draw. main.ts lists them before the simulation, whose map needs them to be drawn. */
export function drawing() {
  const parent = document.querySelector('main') ?? document.body;
  return [assets({ basePath: 'art' }), render({ parent, resize: 'fill', pixelArt: true }), particles()];
}

/** The plugins that show the game and let someone play it. They read the simulation and change none of it. */
export const view = () => [controls(), presentation];
