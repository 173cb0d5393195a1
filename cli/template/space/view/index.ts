import { definePlugin } from 'bolide';
import { audio } from 'bolide/audio';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';
import { FIELD } from '../sim/state.ts';
import { controls } from './controls.ts';
import { effects } from './effects.ts';
import { hud } from './hud.ts';
import { look, spawnSky } from './look.ts';
import { PALETTE } from './palette.ts';

const presentation = definePlugin({
  name: 'presentation',
  setup({ world, addSystem, requirePlugin }) {
    spawnSky(world);
    addSystem(look(world));
    addSystem(effects(world, requirePlugin('audio')));
    addSystem(hud(world));
  },
});

/** The plugins that draw. main.ts lists them before the simulation. */
export function drawing() {
  const parent = document.querySelector('main') ?? document.body;
  return [render({ parent, ...FIELD, resize: 'fit', background: PALETTE.space }), particles()];
}

/** The plugins that show the game and let someone play it. They read the simulation and change none of it. */
export const view = () => [audio(), controls(), presentation];
