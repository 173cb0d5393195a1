import { CanvasSource, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { Camera, Follow, Position, Sprite } from '../../components/index.ts';
import { Local } from '../../src/index.ts';
import { APIS, colorsIn, drawnGame } from '../../tests/support/drawn-game.ts';

const [RED, BLUE] = [0xff0000, 0x0000ff];

/** A chessboard of single pixels. */
function chessboard(side: number): Texture {
  const source = new CanvasSource({ width: side, height: side });
  for (let i = 0; i < side * side; i++) {
    const [x, y] = [i % side, Math.floor(i / side)];
    source.context2D.fillStyle = (x + y) % 2 ? 'blue' : 'red';
    source.context2D.fillRect(x, y, 1, 1);
  }
  return new Texture({ source });
}

describe.each(APIS)('on %s', (preference) => {
  async function pixelGame(options = {}) {
    const drawn = await drawnGame({ preference, width: 80, height: 50, pixelArt: true, ...options });
    const { textures, canvas } = drawn.game.render;
    textures.set('odd', chessboard(5));
    textures.set('even', chessboard(6));
    /** What is drawn, cut out of the background as rows of letters, and where its corner lies. */
    const picture = () => {
      const bytes = drawn.pixels();
      const letter = (i: number) => (bytes[i * 4] ? 'r' : bytes[i * 4 + 2] ? 'b' : ' ');
      const rows = Array.from({ length: canvas.height }, (_, y) =>
        Array.from({ length: canvas.width }, (_, x) =>
          letter((canvas.height - 1 - y) * canvas.width + x),
        ).join(''),
      );
      const lit = rows.filter((row) => row.trim());
      const left = Math.min(...lit.map((row) => row.search(/\S/)));
      const text = lit.map((row) => row.slice(left).trimEnd()).join('\n');
      return { text, left, top: rows.indexOf(lit[0]) };
    };
    return { ...drawn, picture };
  }

  test('each texel is a square of whole pixels, where the sprite was put', async () => {
    const { world, frame, picture } = await pixelGame({ resolution: 2 });
    const sprite = world.spawn(Position({ x: 10.5, y: 20.5 }), Sprite({ texture: 'odd' }));
    const [even, odd] = ['rrbbrrbbrr', 'bbrrbbrrbb'];
    const text = [even, odd, even, odd, even].flatMap((row) => [row, row]).join('\n');
    frame();
    expect(picture()).toEqual({ text, left: 16, top: 36 });
    world.set(sprite, Position({ x: 10.75, y: 20.1 }), Sprite({ flipX: true }));
    frame();
    expect(picture()).toEqual({ text, left: 16, top: 35 });
  });

  test.each([
    [1, 1],
    [1.5, 1],
    [2, 1.3],
  ])(
    'still sprites are crisp and steady under a panning camera, at zoom %d and resolution %d',
    async (zoom, resolution) => {
      const { world, frame, pixels, picture } = await pixelGame({ resolution });
      world.spawn(Position({ x: -8, y: 0 }), Sprite({ texture: 'odd' }));
      world.spawn(Position({ x: 0.3, y: 1.5 }), Sprite({ texture: 'even' }));
      world.spawn(Position({ x: 8.5, y: -0.75 }), Sprite({ texture: 'odd', flipY: true }));
      const camera = world.spawn(Camera({ zoom }), Position());
      const pictures = Array.from({ length: 16 }, (_, i) => {
        world.set(camera, Position({ x: i * 0.25, y: i * -0.13 }));
        frame();
        expect(colorsIn(pixels())).toEqual([0, BLUE, RED]);
        return picture();
      });
      expect(new Set(pictures.map(({ text }) => text)).size).toBe(1);
      expect(Math.abs(pictures[0].left - pictures[15].left - 3.75 * zoom * resolution)).toBeLessThan(1);
    },
  );

  test('a sprite that the camera follows stands still on the screen', async () => {
    const { game, world, frame, picture } = await pixelGame({ resolution: 1.3 });
    const hero = world.spawn(Position(), Sprite({ texture: 'odd' }));
    world.spawn(Local(), Camera({ zoom: 2 }), Follow({ target: hero, x: 3.3, y: 0.6, lag: 0 }));
    game.ticker.add({ name: 'walk', step: () => world.set(hero, Position({ x: game.tick * 0.37 })) });
    const pictures = Array.from({ length: 20 }, () => {
      frame(0.7);
      return JSON.stringify(picture());
    });
    expect(world.get(hero, Position).x).toBeGreaterThan(4);
    expect(new Set(pictures).size).toBe(1);
  });
});
