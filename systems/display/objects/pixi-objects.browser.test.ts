import { Container, Graphics, GraphicsContext } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { Hidden, PixiObject, Position, Rotation, Scale } from '../../../components/index.ts';
import { displayGame, meanDifference } from '../../../tests/support/display-game.ts';
import { APIS } from '../../../tests/support/drawn-game.ts';

const centre = Position({ x: 64, y: 48 });

describe.each(APIS)('on %s', (preference) => {
  test('a drawing matches plain Pixi in the same pose', async () => {
    const { game, world, frame, pixels, ink, display } = await displayGame({ preference });
    const render = (graphics: Graphics) => graphics.star(0, 0, 5, 20).fill(0xff8800);
    display.define('star', { render });
    const star = world.spawn(centre, Rotation({ angle: 0.5 }), Scale({ x: 2 }), PixiObject({ name: 'star' }));
    frame();
    const ours = pixels();
    expect(ink().area).toBeGreaterThan(500);
    world.despawn(star);
    game.render.stage.addChild(render(new Graphics({ x: 64, y: 48, rotation: 0.5, scale: { x: 2, y: 1 } })));
    frame();
    expect(meanDifference(ours, pixels())).toBeLessThan(0.05);
  });
});

test('an object is made again for new props and after a rollback, and frees only what is its own', async () => {
  const { game, world, frame, colorAt, display } = await displayGame();
  const shared = new GraphicsContext().rect(-5, -5, 10, 10).fill(0xffffff);
  const owned: GraphicsContext[] = [];
  display.define<{ tint: number }>('tile', ({ props }) => {
    const own = new Graphics();
    owned.push(own.context);
    return new Container({ tint: props.tint, children: [new Graphics(shared), own] });
  });
  const tile = world.spawn(centre, PixiObject({ name: 'tile', props: { tint: 0xff0000 } }));
  const first = display.objectOf(tile);
  const point = game.checkpoint();
  game.load(game.save());
  expect(display.objectOf(tile)).toBe(first);
  world.set(tile, PixiObject({ props: { tint: 0x00ff00 } }));
  frame();
  expect([colorAt(64, 48), first?.destroyed]).toEqual([0x00ff00, true]);
  world.despawn(tile);
  frame();
  expect([colorAt(64, 48), shared.listenerCount('update')]).toEqual([0, 0]);
  expect(owned.map(({ destroyed }) => destroyed)).toEqual([true, true]);
  game.rollback(point);
  frame();
  expect(colorAt(64, 48)).toBe(0xff0000);
});

test('a drawing is redrawn when asked, after a load, or in every frame that shows it', async () => {
  const { game, world, frame, display } = await displayGame();
  class Counter {
    calls = 0;
    everyFrame = false;
    render() {
      this.calls++;
    }
  }
  const [still, moving] = [new Counter(), Object.assign(new Counter(), { everyFrame: true })];
  display.define('still', still);
  display.define('moving', moving);
  const [asked, hidden] = ['still', 'moving'].map((name) => world.spawn(centre, PixiObject({ name })));
  const callsInFrame = () => {
    still.calls = moving.calls = 0;
    frame();
    return [still.calls, moving.calls];
  };
  expect(callsInFrame()).toEqual([1, 1]);
  expect(callsInFrame()).toEqual([0, 1]);
  display.redraw(asked);
  world.add(hidden, Hidden());
  expect(callsInFrame()).toEqual([1, 0]);
  game.load(game.save());
  expect(callsInFrame()[0]).toBe(1);
});

test('an unknown name or a failing factory is reported once, and the rest is drawn', async () => {
  const { world, frame, colorAt, display } = await displayGame();
  const one = new Graphics().rect(-5, -5, 10, 10).fill(0xffffff);
  display.define('single', () => one);
  for (const name of ['single', 'single', 'missing']) world.spawn(centre, PixiObject({ name }));
  expect(() => frame()).toThrow(
    /"single".*a new Pixi Container each time.*\n.*"missing".*game.display.define/,
  );
  expect(colorAt(64, 48)).toBe(0xffffff);
  frame();
});
