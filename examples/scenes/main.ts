// Teaches: scenes that own their systems, entities and bundles, and a pause menu that holds them still.

import { createRuntime } from 'bolide';
import { assets } from 'bolide/assets';
import { Box, DrawOrder, Position, Renderable, Rotation, Sprite, Text, Velocity } from 'bolide/components';
import { display } from 'bolide/display';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { defineScene, enterScene, loadingBar, type Scene, scenes } from 'bolide/scenes';
import { after, fired, timers } from 'bolide/timers';

const middle = Position({ x: 400, y: 250 });

const level = (name: string, planets: string[], next: () => Scene): Scene =>
  defineScene({
    name,
    bundles: [name],
    setup({ world, addSystem }) {
      world.spawn(Position({ x: 400, y: 60 }), Text({ text: `The ${name} planets`, fill: 0x9fb0d8 }));
      addSystem({
        name: 'travel',
        step() {
          if (fired(world, 'depart')) enterScene(world, next());
        },
      });
    },
    enter({ world }) {
      after(world, 4, 'depart');
      for (const [index, texture] of planets.entries()) {
        world.spawn(
          Position({ x: 240 + 320 * index, y: 270 }),
          Rotation(),
          Velocity({ angular: 0.4 }),
          Sprite({ texture }),
        );
      }
    },
  });

const Inner = level('inner', ['ember', 'ocean'], () => Outer);
const Outer = level('outer', ['ocean', 'moss'], () => Inner);

const Pause = defineScene({
  name: 'pause',
  local: true,
  setup({ world }) {
    world.spawn(
      middle,
      Box({ width: 800, height: 500 }),
      Renderable({ fill: 0, alpha: 0.6 }),
      DrawOrder({ z: 1 }),
    );
    world.spawn(middle, Text({ text: 'Paused', size: 48 }), DrawOrder({ z: 2 }));
  },
});

const parent = document.querySelector('main') ?? document.body;
const game = await createRuntime({
  plugins: [
    assets({ manifest: '../assets/manifest.json' }),
    scenes([Inner, Outer], { onLoading: loadingBar(parent) }),
    timers(),
    motion(),
    render({ parent, width: 800, height: 500, background: 0x0b1020 }),
    display(),
  ],
});

game.render.canvas.addEventListener('click', () => {
  if (game.scenes.has(Pause)) game.scenes.leave(Pause);
  else void game.scenes.overlay(Pause);
});
await game.scenes.enter(Inner);
game.start();
