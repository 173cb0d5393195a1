// The simulation reads named actions. Which keys, sticks or fingers move them is the view's business.

import { createRuntime } from 'bolide';
import { Circle, Position, Renderable } from 'bolide/components';
import { add, normalize, subtract } from 'bolide/geometry';
import { defineActions, input, labelOf } from 'bolide/input';
import { render } from 'bolide/render';

const Controls = defineActions('Controls', { x: 'axis', y: 'axis', dash: 'button', look: 'point' });

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [
    render({ parent, width: 800, height: 500, resize: 'fit', background: 0x0b1020 }),
    input(
      Controls,
      {
        x: { negative: ['KeyA', 'LeftStickLeft'], positive: ['KeyD', 'LeftStickRight'] },
        y: { negative: ['KeyW', 'LeftStickUp'], positive: ['KeyS', 'LeftStickDown'] },
        dash: ['Space', 'PadSouth'],
        look: ['Pointer'],
      },
      {
        menu: { pause: ['KeyP', 'PadStart'] },
        touch: { stick: { x: 'x', y: 'y' }, buttons: { dash: 'Dash' }, menu: { pause: 'II' } },
      },
    ),
  ],
});
const { world, ticker } = game;

const eye = world.spawn(Position({ x: 400, y: 250 }), Circle({ radius: 40 }), Renderable());
const pupil = world.spawn(
  Position({ x: 400, y: 250 }),
  Circle({ radius: 16 }),
  Renderable({ fill: 0x0b1020 }),
);
const within = (value: number, size: number): number => Math.min(Math.max(value, 40), size - 40);

ticker.add({
  name: 'move',
  step({ dt }) {
    const { x, y, dash, look } = Controls.read(world);
    const stride = (dash.held ? 700 : 250) * dt;
    const at = world.edit(eye, Position);
    at.x = within(at.x + x * stride, 800);
    at.y = within(at.y + y * stride, 500);
    world.edit(eye, Renderable).fill = dash.held ? 0xffd45c : 0x5cd6ff;
    world.set(pupil, Position(add(at, normalize(subtract(look, at), 18))));
  },
  frame() {
    if (game.input.menu.pause.pressed) ticker.paused = !ticker.paused;
  },
});

const button = document.querySelector('button');
button?.addEventListener('click', async () => {
  button.textContent = 'Press a key or button…';
  const source = await game.input.capture();
  if (source) game.input.bind('dash', [source]);
  button.textContent = game.input.bindings.players[0].dash?.map(labelOf).join(', ') ?? '';
  button.blur();
});
game.start();
