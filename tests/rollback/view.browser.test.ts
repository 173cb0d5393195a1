import { Local } from 'bolide';
import { audio } from 'bolide/audio';
import { burst, Camera, Position, Renderable, Trail } from 'bolide/components';
import { input } from 'bolide/input';
import { lines } from 'bolide/lines';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';
import { expect, test, vi } from 'vitest';
import { canvasPixels } from '../support/drawn-game.ts';
import { Fly, Shot, Shout, startMatch, tugOf } from './match.ts';

const SIZE = { width: 200, height: 40, resolution: 1 };

/** The mean x of what is red on a canvas. */
function inkX(canvas: HTMLCanvasElement): number {
  const bytes = canvasPixels(canvas);
  let [area, sum] = [0, 0];
  for (let at = 0; at < bytes.length / 4; at++) {
    area += bytes[at * 4];
    sum += bytes[at * 4] * (at % canvas.width);
  }
  return sum / area;
}

test.each([
  [200, 0, 5],
  [0, 12, 30],
])(
  'with snapDistance %i, another player’s ship is drawn moving by %i to %i px at most',
  async (snapDistance, least, most) => {
    const { run, join } = await startMatch();
    const [me, other] = [await join({ snapDistance }), await join()];
    const { canvas } = await me.game.addPlugin(render(SIZE));
    me.world.spawn(Local(), Camera(), Position({ x: 270, y: -100 }));
    me.world.add(tugOf(me.world, 1), Renderable({ fill: 0xff0000 }));
    run(2);
    other.controller.send(Fly({ x: 1 }));
    const path = [];
    for (let frame = 0; frame < 45; frame++) {
      run(1);
      path.push(inkX(canvas));
    }
    const moves = path.slice(1).map((x, at) => x - path[at]);
    expect(Math.min(...moves)).toBeGreaterThan(-0.05);
    expect(Math.max(...moves)).toSatisfy((move) => move > least && move < most);
    // It ends where the simulation has it, to within the step that frames interpolate.
    const { x } = me.world.get(tugOf(me.world, 1), Position);
    expect(Math.abs(path.at(-1) + 170 - x)).toBeLessThan(5);
  },
);

test('a step’s sounds and bursts play once through many rollbacks, also those that only the corrected past has', async () => {
  const { run, join } = await startMatch();
  const context = new OfflineAudioContext(2, 8000, 8000);
  const me = await join({ view: [audio({ context })] });
  const other = await join();
  const { game } = me;
  await game.addPlugin(render(SIZE));
  await game.addPlugin(particles());
  const loops = new Set();
  game.ticker.add({
    name: 'effects',
    step({ world }) {
      for (const { x, y } of world.events(Shot)) {
        game.audio.play({ pitch: 300, duration: 1 }, { at: { x, y } });
        burst(world, { x, y }, { count: 10, life: 5 });
      }
      if (world.commands(Shout).length > 0) loops.add(game.audio.play({ pitch: 100 }, { loop: true }));
    },
  });
  for (const { controller } of [me, other]) controller.send(Fly({ fire: true }));
  me.controller.send(Shout());
  run(4);
  expect([game.audio.voices, game.particles.count]).toEqual([2, 10]);
  run(36, (index) => other.controller.send(Fly({ x: index / 100 })));
  expect(me.controller.rollbacks.count).toBeGreaterThan(10);
  expect([game.audio.voices, game.particles.count, loops.size]).toEqual([3, 20, 1]);
});

test('a held key is sent once, as this player’s, however often the game rolls back', async () => {
  const allow = vi.fn(() => true);
  const { server, run, join } = await startMatch({ allow });
  const other = await join();
  const me = await join({ view: [input(Fly, { x: { negative: ['KeyA'], positive: ['KeyD'] } })] });
  window.dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyD' }));
  run(30, (index) => other.controller.send(Fly({ y: index / 100 })));
  expect(Fly.read(server.world, 1).x).toBe(1);
  window.dispatchEvent(new KeyboardEvent('keyup', { code: 'KeyD' }));
  run(20);
  const mine = allow.mock.calls.filter(([{ player }]) => player === me.controller.player);
  expect(mine.map(([{ values }]) => values.x)).toEqual([1, 0]);
});

test('a trail outlasts another player’s joining, and does not bridge the time of a hidden tab', async () => {
  const { run, join } = await startMatch();
  const [me, other] = [await join(), await join()];
  const { canvas } = await me.game.addPlugin(render({ ...SIZE, background: 0 }));
  await me.game.addPlugin(lines());
  me.world.spawn(Local(), Camera(), Position({ x: 270, y: -100 }));
  me.world.add(tugOf(me.world, 1), Trail({ seconds: 60, width: 4, color: 0xff0000 }));
  const redPixels = (): number =>
    canvasPixels(canvas).filter((byte, at) => at % 4 === 0 && byte > 100).length;
  other.controller.send(Fly({ x: 0.1 }));
  run(90);
  const before = redPixels();
  expect(before).toBeGreaterThan(60);
  await join();
  expect(redPixels()).toBeGreaterThan(before);

  me.isHidden = true;
  run(150);
  me.isHidden = false;
  run(2);
  expect(redPixels()).toBeLessThan(before / 2);
});
