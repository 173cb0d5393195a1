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
import { DESIGN } from './layout.ts';
import { look } from './look.ts';
import { PALETTE } from './palette.ts';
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
    const { screen } = requirePlugin('render').renderer;
    addSystem(look(world, requirePlugin('display')));
    addSystem(camera(world, physics, screen));
    addSystem(sky(world, screen));
    addSystem(exhaust(world, physics, sound));
    addSystem(effects(world, sound));
    addSystem(hud(world, physics, screen));
    addSystem(radar(world, screen));
    addSystem(banner(game, physics, requirePlugin('input'), screen));
  },
});

/** The plugins that show the game and let someone play it. */
export function view() {
  const parent = document.querySelector('main') ?? document.body;
  const screen = render({ parent, ...DESIGN, resize: 'fill', background: PALETTE.space });
  return [assets(), screen, display(), hierarchy(), particles(), audio(), controls(), presentation];
}
