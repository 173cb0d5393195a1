import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Camera, Position } from '../../../components/index.ts';
import { createRuntime } from '../../../src/index.ts';
import { render } from '../../render/index.ts';
import { defineActions, input } from '../index.ts';

test('a point is in the world, through a scaled canvas and a camera that moves under a still pointer', async () => {
  const Controls = defineActions('Controls', { aim: 'point' });
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'width: 400px; height: 300px; margin: 30px';
  const game = await createRuntime({
    plugins: [
      render({ parent, width: 800, height: 600, resize: 'fit' }),
      input(Controls, { aim: ['Pointer'] }),
    ],
  });
  onTestFinished(() => game.destroy().then(() => parent.remove()));
  const expectAim = (x, y) => {
    game.frame(0);
    game.step();
    const { aim } = Controls.read(game.world);
    expect(Math.hypot(aim.x - x, aim.y - y)).toBeLessThan(4);
  };
  await userEvent.hover(game.render.canvas, { position: { x: 300, y: 50 } });
  expectAim(600, 100);
  game.world.spawn(Camera({ zoom: 2 }), Position({ x: 1000, y: 1000 }));
  expectAim(1100, 900);
});
