// A RenderTarget sends a layer or a camera to a named texture, which a Sprite shows like any other.

import { cos, createRuntime, Local, sin } from 'bolide';
import {
  Box,
  Camera,
  Circle,
  DrawOrder,
  Follow,
  Layer,
  NO_COLOR,
  Position,
  Renderable,
  RenderTarget,
  Sprite,
} from 'bolide/components';
import { render } from 'bolide/render';

const game = await createRuntime({
  plugins: [
    render({ parent: document.querySelector('main'), width: 800, height: 500, background: 0x080b18 }),
  ],
});
const { world } = game;

const comets = [0xff5588, 0xffcc44, 0x44ddaa, 0x55aaff, 0xbb77ff, 0xff8844].map((fill) =>
  world.spawn(Position(), Circle({ radius: 8 }), Renderable({ fill }), DrawOrder({ layer: 'comets' })),
);
game.ticker.add({
  name: 'orbit',
  step({ tick, dt }) {
    comets.forEach((comet, i) => {
      const turn = tick * dt * (0.5 + i * 0.06) + i;
      const position = world.edit(comet, Position);
      position.x = 300 + 250 * cos(turn);
      position.y = 250 + 200 * sin(turn * 2 + i);
    });
  },
});

// The comets' layer goes to a texture in which old frames fade.
world.spawn(Local(), Layer({ name: 'comets' }), RenderTarget({ name: 'trails', trail: 4 }));
world.spawn(Local(), Sprite({ texture: 'trails' }), Position({ x: 400, y: 250 }));

// This camera sees that sprite, so it is drawn second. Its own picture goes on a layer that it does not see.
const size = { width: 180, height: 180 };
const lens = [Camera({ zoom: 2, background: 0x141c38 }), Follow({ target: comets[1], lag: 0.15 })];
world.spawn(Local(), ...lens, RenderTarget({ name: 'close-up', ...size }));

world.spawn(Local(), Layer({ name: 'hud', order: 1, space: 'screen' }));
const corner = [Local(), Position({ x: 690, y: 110 }), DrawOrder({ layer: 'hud' })];
world.spawn(...corner, Sprite({ texture: 'close-up' }));
world.spawn(...corner, Box(size), Renderable({ fill: NO_COLOR, stroke: 0x6f8fd0 }));
game.step(); // so that no trail starts at the corner
game.start();
