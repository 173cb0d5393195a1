// A short platformer on a Tiled map: hills, a crate to push, one-way planks, bricks that break, and a ferry.

import { createRuntime } from 'bolide';
import { assets } from 'bolide/assets';
import { input } from 'bolide/input';
import { particles } from 'bolide/particles';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { render } from 'bolide/render';
import { Controls, simulation } from './sim/index.ts';
import { look } from './view/look.ts';

const name = new URLSearchParams(location.search).get('engine');
const engine = name === 'box2d' ? box2d() : name === 'rapier' ? rapier() : planck();
const parent = document.querySelector('main') ?? document.body;

const game = await createRuntime({
  plugins: [
    assets({ basePath: 'art' }),
    render({ parent, resize: 'fill', pixelArt: true }),
    particles(),
    ...simulation(engine, 'art'),
    input(
      Controls,
      {
        run: {
          negative: ['ArrowLeft', 'KeyA', 'LeftStickLeft'],
          positive: ['ArrowRight', 'KeyD', 'LeftStickRight'],
        },
        jump: ['ArrowUp', 'KeyW', 'Space', 'PadSouth'],
        drop: ['ArrowDown', 'KeyS', 'LeftStickDown'],
      },
      { touch: { stick: { x: 'run' }, buttons: { jump: '▲', drop: '▼' } } },
    ),
    look,
  ],
});
game.start();
