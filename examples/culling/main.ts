// Culling needs no code: spawn a world a hundred screens large, and a frame draws only what the camera sees.
import { cos, createRuntime, Local, sin } from 'bolide';
import { Camera, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';

const parent = document.querySelector('main');
const game = await createRuntime({
  plugins: [motion(), render({ parent, width: 800, height: 500, background: 0x070a18 })],
});
const { world } = game;
const COLORS = [0x3b5bdb, 0x4dabf7, 0x63e6be, 0xffe066, 0xff8787];

// A grid of 400 by 250, with size, colour and spin from one smooth wave.
for (let i = 0; i < 100_000; i++) {
  const [x, y] = [((i % 400) - 200) * 20, (Math.floor(i / 400) - 125) * 20];
  const wave = (2 + sin(x / 170 + 2 * cos(y / 310)) + sin(y / 130)) / 4;
  world.spawn(
    Position({ x, y }),
    Rotation(),
    Velocity({ angular: 3 * wave - 1 }),
    Polygon({ sides: 3 + Math.floor(wave * 3), radius: 3 + 6 * wave }),
    Renderable({ fill: COLORS[Math.floor(wave * 4.99)] }),
  );
}

const eye = world.edit(world.spawn(Local(), Camera(), Position()), Position);
let time = 0;
game.ticker.add({
  name: 'drift',
  step({ dt }) {
    time += dt;
    eye.x = 3400 * sin(time / 40);
    eye.y = 2100 * sin(time / 53);
  },
});
game.start();
