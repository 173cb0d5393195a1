// An SVG file is an entity like any other, and stays sharp however close the camera comes.

import { createRuntime } from 'bolide';
import { Camera, Position, Svg } from 'bolide/components';
import { scale } from 'bolide/geometry';
import { render } from 'bolide/render';
import { svg } from 'bolide/svg';

const parent = document.querySelector('main') ?? document.body;
const game = await createRuntime({
  plugins: [render({ parent, width: 800, height: 500, background: 0x0b0d22 }), svg()],
});
const { world, ticker } = game;

// Every star shares one download.
const star = new URL('./star.svg', import.meta.url).href;
for (let i = 0; i < 70; i++) {
  const [x, y] = [world.random.between(-400, 400), world.random.between(-250, 250)];
  world.spawn(Position({ x, y }), Svg({ source: star, width: 4 + (i % 4) * 3, alpha: 0.7 }));
}
world.spawn(Position(), Svg({ source: new URL('./planet.svg', import.meta.url).href }));

const rocket = { x: -150, y: -100 };
const camera = world.spawn(Position(), Camera());
let seconds = 0;
ticker.add({
  name: 'dive',
  frame({ dt }) {
    seconds += dt;
    const zoom = 300 ** (Math.sin(seconds / 6) ** 2);
    const approach = 1 - 1 / zoom ** 2;
    world.set(camera, Camera({ zoom }), Position(scale(rocket, approach)));
  },
});

await game.svg.ready();
game.start();
