// Layers and z: moons change z as they orbit, a glow is added to the sky, and a HUD ignores the camera.
import { cos, createRuntime, Local, sin, TAU } from 'bolide';
import {
  Blend,
  Box,
  Camera,
  Circle,
  DrawOrder,
  Layer,
  Position,
  Renderable,
  Rotation,
  Scale,
} from 'bolide/components';
import { render } from 'bolide/render';
import { Graphics } from 'pixi.js';

const parent = document.querySelector('main');
const game = await createRuntime({
  plugins: [render({ parent, width: 800, height: 500, background: 0x070a18, antialias: true })],
});
const { world } = game;
const camera = world.spawn(Local(), Camera(), Position(), Rotation());
world.spawn(Local(), Layer({ name: 'sky', order: -1 }));
world.spawn(Local(), Layer({ name: 'hud', order: 1, space: 'screen' }));

// Any Pixi container takes its place in the same order as shapes: this one is at z 0.
const planet = new Graphics().circle(0, 0, 110).fill(0xd9704a).circle(-14, -14, 88).fill(0xf09660);
game.render.attach(world.spawn(Position()), planet);

const sky = DrawOrder({ layer: 'sky' });
for (let radius = 116; radius < 230; radius += 6) {
  world.spawn(Position(), Circle({ radius }), Renderable({ fill: 0x060304 }), Blend({ mode: 'add' }), sky);
}
for (let i = 0; i < 200; i++) {
  const at = Position({ x: Math.random() * 1000 - 500, y: Math.random() * 1000 - 500 });
  world.spawn(at, Circle({ radius: 1 }), Renderable({ alpha: Math.random() }), sky);
}
const moons = [0x7fd6ff, 0xb79cff, 0x8dffc0, 0xffe28a, 0xff9cc8, 0xffffff].map((fill) =>
  world.spawn(Position(), Circle({ radius: 20 }), Renderable({ fill }), Scale(), DrawOrder()),
);

const gauge = [Position({ x: 110, y: 30 }), Box({ width: 170, height: 12 }), DrawOrder({ layer: 'hud' })];
world.spawn(Local(), ...gauge, Renderable({ fill: 0x16203c, stroke: 0x7fd6ff }));
const needle = world.spawn(
  Local(),
  ...gauge,
  Box({ width: 4, height: 24 }),
  Renderable(),
  DrawOrder({ z: 1 }),
);

let time = 0;
game.ticker.add({
  name: 'orbit',
  step({ dt }) {
    time += dt;
    world.edit(camera, Rotation).angle = 0.3 * sin(time / 2);
    world.edit(needle, Position).x = 110 + 80 * sin(time / 2);
    for (const [i, moon] of moons.entries()) {
      const angle = time * 0.7 + (i * TAU) / moons.length;
      const [z, size] = [sin(angle), 1 + 0.35 * sin(angle)];
      world.set(
        moon,
        Position({ x: 240 * cos(angle), y: 70 * z }),
        DrawOrder({ z }),
        Scale({ x: size, y: size }),
      );
    }
  },
});
game.start();
