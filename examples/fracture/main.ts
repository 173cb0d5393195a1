// The view turns gestures into commands. The simulation cuts whatever they meet, and physics moves the pieces.

import { createRuntime } from 'bolide';
import { lines } from 'bolide/lines';
import { particles } from 'bolide/particles';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { render } from 'bolide/render';
import { tools } from './sim/tools.ts';
import { yard } from './sim/yard.ts';
import { gestures } from './view/gestures.ts';
import { paintTextures } from './view/textures.ts';

const size = innerWidth < 600 ? { width: 420, height: 540 } : { width: 800, height: 500 };
const game = await createRuntime({
  plugins: [
    physics({ engine: box2d(), gravity: { x: 0, y: 700 } }),
    yard(size),
    tools,
    render({ parent: document.querySelector('main') ?? undefined, ...size, background: 0x0b1020 }),
    lines(),
    particles(),
    gestures,
  ],
});
paintTextures(game.render);
game.start();
