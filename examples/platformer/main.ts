// A short platformer: stairs, a hill, a crate to push, one-way planks, and a ferry over a pit.

import { createRuntime } from 'bolide';
import { hierarchy } from 'bolide/hierarchy';
import { input } from 'bolide/input';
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
    ...simulation(engine),
    hierarchy(),
    render({ parent, width: 960, height: 540, resize: 'fit', background: 0x2b2d5c }),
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
