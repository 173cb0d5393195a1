// Text is a component. It stays sharp under a zoom, and a named style reaches all of Pixi's TextStyle.

import { createRuntime } from 'bolide';
import { BitmapText, Camera, DrawOrder, Layer, Position, Rotation, Text } from 'bolide/components';
import { display } from 'bolide/display';
import { render } from 'bolide/render';
import { FillGradient } from 'pixi.js';

const parent = document.querySelector('main') ?? document.body;
const game = await createRuntime({
  plugins: [render({ parent, width: 800, height: 500, background: 0x10142b }), display()],
});
const { world, ticker } = game;

const colorStops = [0xfff3b0, 0xffa94d, 0xf0476b].map((color, i) => ({ color, offset: i / 2 }));
game.display.defineStyle('title', {
  fill: new FillGradient({ colorStops }),
  letterSpacing: 6,
  dropShadow: { color: 0x000000, distance: 6, blur: 4, angle: 1.2 },
});
world.spawn(Position({ y: -90 }), Text({ text: 'BOLIDE', size: 110, weight: 900, style: 'title' }));

const text = 'A meteor bright enough to cast shadows, which often ends by bursting apart high in the air.';
const prose = Text({ text, font: 'serif', italic: true, fill: 0xc5cdf5, wrapWidth: 410, align: 'center' });
world.spawn(Position({ y: 40 }), prose);

const badge = Text({ text: '<b>never markup</b>', size: 18, weight: 700, stroke: 0x2b6cd9, strokeWidth: 6 });
world.spawn(Position({ x: 130, y: 120 }), Rotation({ angle: -0.12 }), badge);

world.spawn(Layer({ name: 'hud', order: 1, space: 'screen' }));
const digits = BitmapText({ font: 'monospace', size: 20, fill: 0x6ee7b7, anchorX: 0, anchorY: 1 });
const counter = world.spawn(Position({ x: 20, y: 484 }), DrawOrder({ layer: 'hud' }), digits);
const camera = world.spawn(Position(), Camera());

ticker.add({
  name: 'lean in',
  frame() {
    const zoom = 6 ** (Math.sin(game.tick / 300) ** 4);
    world.edit(camera, Camera).zoom = zoom;
    world.edit(counter, BitmapText).text = `zoom ${zoom.toFixed(2)}  tick ${game.tick}`;
  },
});
game.start();
