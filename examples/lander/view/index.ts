import { definePlugin } from 'bolide';
import { assets } from 'bolide/assets';
import { audio } from 'bolide/audio';
import { display } from 'bolide/display';
import { hierarchy } from 'bolide/hierarchy';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';
import { banner } from './banner.ts';
import { camera } from './camera.ts';
import { controls } from './controls.ts';
import { effects } from './effects.ts';
import { exhaust } from './exhaust.ts';
import { drawGround } from './ground.ts';
import { hud } from './hud.ts';
import { look } from './look.ts';
import { PALETTE, SCREEN } from './palette.ts';
import { radar } from './radar.ts';
import { sky } from './sky.ts';

/** Drawn at three texels a pixel, to stay sharp when the camera closes in. */
const picture = (url: URL) => ({ src: url.href, data: { resolution: 3 } });

const presentation = definePlugin({
  name: 'presentation',
  async setup({ game, world, addSystem, requirePlugin }) {
    const files = requirePlugin('assets');
    files.addBundle('art', {
      hull: picture(new URL('./art/hull.svg', import.meta.url)),
      leg: picture(new URL('./art/leg.svg', import.meta.url)),
      flame: picture(new URL('./art/flame.svg', import.meta.url)),
      earth: picture(new URL('./art/earth.svg', import.meta.url)),
    });
    await files.loadBundle('art');
    requirePlugin('display').define('ground', { render: drawGround });

    const physics = requirePlugin('physics');
    const sound = requirePlugin('audio');
    addSystem(look(world));
    addSystem(camera(world, physics));
    addSystem(sky(world));
    addSystem(exhaust(world, physics, sound));
    addSystem(effects(world, sound));
    addSystem(hud(world, physics));
    addSystem(radar(world));
    addSystem(banner(game));
  },
});

/** The plugins that show the game and let someone play it. */
export function view() {
  const parent = document.querySelector('main') ?? document.body;
  const screen = render({ parent, ...SCREEN, resize: 'fit', background: PALETTE.space });
  return [assets(), screen, display(), hierarchy(), particles(), audio(), controls(), presentation];
}
