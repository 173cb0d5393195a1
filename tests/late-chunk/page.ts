import { createRuntime } from 'bolide';
import { Position } from 'bolide/components';
import { render } from 'bolide/render';

async function play() {
  const game = await createRuntime({ plugins: [render({ width: 400, height: 300, background: 0 })] });
  const startedWithGraphics = 'graphics' in game.render.renderer.renderPipes;
  game.start();
  const { lateObjects } = await import('./late-objects.ts');
  game.render.attach(game.world.spawn(Position()), lateObjects());
  Object.assign(globalThis, { startedWithGraphics });
}
play();
