// Name a Pixi filter once, then list it in the Filters of an entity, a layer or a camera.

import { createRuntime, Local, polar, TAU } from 'bolide';
import {
  Camera,
  DrawOrder,
  Filters,
  Layer,
  NO_COLOR,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Velocity,
} from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { BlurFilter } from 'pixi.js';
import { CRTFilter, GlowFilter, OutlineFilter } from 'pixi-filters';

const game = await createRuntime({
  plugins: [
    motion(),
    render({ parent: document.querySelector('main'), width: 800, height: 500, background: 0x141c38 }),
  ],
});
const { world } = game;
const { filters } = game.render;

filters.set('blur', new BlurFilter({ strength: 6 }));
filters.set('outline', new OutlineFilter({ thickness: 4, color: 0xffffff, quality: 0.3 }));
filters.set('glow', new GlowFilter({ distance: 8, outerStrength: 3, color: 0x33ddff }));
const screen = filters.set(
  'screen',
  new CRTFilter({ lineWidth: 2, lineContrast: 0.2, noise: 0.08, vignetting: 0.25 }),
);

world.spawn(Local(), Camera(), Position(), Filters({ names: ['screen'] }));
world.spawn(Layer({ name: 'ring' }), Filters({ names: ['glow'] }));

const spin = [Rotation(), Velocity({ angular: 0.8 })];
const gem = [...spin, Polygon({ sides: 5, radius: 46 })];
world.spawn(...gem, Position({ x: -120 }), Renderable({ fill: 0xff5588 }), Filters({ names: ['blur'] }));
world.spawn(...gem, Position(), Renderable({ fill: 0xffcc44 }));
world.spawn(...gem, Position({ x: 120 }), Renderable({ fill: 0x44cc88 }), Filters({ names: ['outline'] }));

for (let i = 0; i < 20; i++) {
  const { x, y } = polar((i / 20) * TAU, 180);
  const look = [
    Polygon({ sides: 3 + (i % 4), radius: 17 }),
    Renderable({ fill: NO_COLOR, stroke: 0xddf8ff }),
  ];
  world.spawn(...spin, ...look, Position({ x: x * 1.7, y }), DrawOrder({ layer: 'ring' }));
}

game.ticker.add({
  name: 'scan lines',
  frame({ dt }) {
    screen.time += dt * 8;
  },
});
game.start();
