// A lunar lander: generated terrain, sprung legs, sprites, a following camera, a HUD, and a save that outlasts a reload.

import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { saves } from 'bolide/saves';
import { simulation } from './sim/index.ts';
import { autosave } from './view/autosave.ts';
import { view } from './view/index.ts';

const engine = new URLSearchParams(location.search).get('engine') === 'box2d' ? box2d() : planck();
const game = await createRuntime({
  name: 'lander',
  seed: Date.now() % 2 ** 32,
  plugins: [...simulation(engine), ...view(), saves()],
});

game.ticker.add({
  name: 'pause',
  frame() {
    const { thrust, next } = game.input.read();
    if (game.input.menu.pause.pressed) game.ticker.paused = !game.ticker.paused;
    else if (thrust.pressed || next.pressed) game.ticker.paused = false;
  },
});

await autosave(game, game.saves);
if (game.tick === 0) game.step(); // lays out the first site
game.ticker.paused = true;
game.start();
