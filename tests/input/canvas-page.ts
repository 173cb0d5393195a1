// What the tests of pointers on a canvas put into a page, as the global `rig`: a drawn game that is stepped by hand.

import { Container, Rectangle } from 'pixi.js';
import * as components from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { defineActions, input, labelOf } from '../../systems/input/index.ts';
import { inspector } from '../../systems/inspector/index.ts';
import { pointer } from '../../systems/pointer/index.ts';
import { render } from '../../systems/render/index.ts';

const { Circle, Pickable, PointerCommand, Position, Renderable } = components;
const Controls = defineActions('Controls', {
  fire: 'button',
  shield: 'button',
  duck: 'button',
  aim: 'point',
});

export { components, labelOf };

/**
 * Starts a 300 by 200 game with a red dot at (50, 50). `take(steps)` runs that many steps, and gives what the actions
 * and the dot have been told since the last call.
 */
export async function start(parent: HTMLElement, options = {}) {
  const controls = input(
    Controls,
    { fire: ['Pointer'], shield: ['MouseMiddle'], duck: ['ArrowDown', 'KeyS'], aim: ['Pointer'] },
    { menu: { up: ['ArrowUp'] } },
  );
  const drawing = render({ parent, width: 300, height: 200, ...options });
  const game = await createRuntime({ stepRate: 50, plugins: [drawing, controls, pointer(), inspector()] });
  const paint = Renderable({ fill: 0xff0000 });
  const dot = game.world.spawn(Position({ x: 50, y: 50 }), Circle({ radius: 6 }), paint, Pickable());
  const told = { actions: [], presses: [], dot: [], pixi: [] };
  const everywhere = new Container({ eventMode: 'static', hitArea: new Rectangle(0, 0, 300, 200) });
  game.render.stage
    .addChild(everywhere)
    .on('pointerdown', ({ global: { x, y } }) => told.pixi.push({ x, y }));
  game.ticker.add({
    name: 'note',
    step({ world }) {
      const state = Controls.read(world);
      for (const name of ['fire', 'shield', 'duck']) {
        if (state[name].released) told.actions.push(`-${name}`);
        if (state[name].pressed) told.actions.push(`+${name}`);
      }
      if (state.fire.pressed) told.presses.push(state.aim);
      told.dot.push(...world.commands(PointerCommand));
    },
    frame: () => game.input.menu.up.pressed && told.actions.push('up'),
  });
  let time = 0;
  game.frame(time);
  const take = (steps = 3) => {
    time += steps * 20;
    game.frame(time);
    const lists = Object.entries(told).map(([name, list]) => [name, list.splice(0)]);
    return { ...Object.fromEntries(lists), aim: Controls.read(game.world).aim };
  };
  return { game, canvas: game.render.canvas, dot, take };
}
