// Each thing that can be drawn, in each situation. A thing is first drawn plainly in the middle of the area. The
// picture that a situation should give is then worked out from that one, pixel by pixel.

import { BlurFilter, CanvasSource, ColorMatrixFilter, Container, Graphics, Texture } from 'pixi.js';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import {
  BitmapText,
  Blend,
  Box,
  Camera,
  Emitter,
  Filters,
  Glow,
  Layer,
  NO_COLOR,
  Outline,
  Parent,
  PixiObject,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Scale,
  Sprite,
  Svg,
  Text,
  WrapArea,
} from '../../components/index.ts';
import { type ComponentInit, createRuntime, type Entity } from '../../src/index.ts';
import { display } from '../../systems/display/index.ts';
import { hierarchy } from '../../systems/hierarchy/index.ts';
import { particles } from '../../systems/particles/index.ts';
import { QuadMesh, render } from '../../systems/render/index.ts';
import { defineScene, scenes } from '../../systems/scenes/index.ts';
import { svg } from '../../systems/svg/index.ts';
import { APIS, canvasPixels } from '../support/drawn-game.ts';

/** The canvas is larger than the area that wraps, so that anything drawn outside the area shows. */
const [CANVAS, AREA, MIDDLE] = [96, 64, 32];
const RED = 0xff0000;

type Game = Awaited<ReturnType<typeof createGame>>;
/** The red and green of a pixel. */
type Picture = (x: number, y: number) => readonly [number, number];
/** Spawns the thing with these components too. */
type Spawn = (...components: ComponentInit[]) => Entity;

const svgOf = (body: string): ComponentInit =>
  Svg({
    source: `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">${body}</svg>`)}`,
  });
const paint = Renderable({ fill: RED, alpha: 0.5 });
const ell = [-12, -14, -4, -14, -4, 4, 14, 4, 14, 12, -12, 12];
const points = [0, 2, 4, 6, 8, 10].map((at) => ({ x: ell[at], y: ell[at + 1] }));
const letters = { text: 'Fj', size: 30, fill: RED, alpha: 0.5 };
const still = { speed: 0, lifeVariation: 0, life: 99, alpha: 0.3, endAlpha: 0.3, color: RED };

// Each is red, lies over both axes and has no mirror image. Each is translucent, so that drawing it twice shows.
const THINGS: Record<string, (game: Game, entity: Entity) => readonly ComponentInit[]> = {
  'a shape': () => [Polygon({ sides: 3, radius: 16 }), paint],
  'an outline': () => [Outline({ points }), paint],
  'a sprite': () => [Sprite({ texture: 'ell', alpha: 0.5 })],
  'a glow': () => [
    Outline({ points }),
    Renderable({ fill: NO_COLOR, stroke: RED, alpha: 0.5 }),
    Glow({ radius: 6 }),
  ],
  text: () => [Text(letters)],
  'bitmap text': () => [BitmapText(letters)],
  'a Pixi object': () => [PixiObject({ name: 'ell' })],
  'a Pixi object with a render group, a mask and a filter': () => [PixiObject({ name: 'nested' })],
  'an SVG': () => [svgOf('<path d="M2 2 Q30 4 30 30 L8 24Z" fill="red" opacity="0.5"/>')],
  particles: () => [Emitter({ ...still, shape: 'circle', size: 24, offsetX: 6, offsetY: 3 })],
  'a QuadMesh beside text'(game, entity) {
    const body = 'Corner(vec2(8, -5), (corner - 0.5) * 20.0, 15.0)';
    new QuadMesh(game.render, entity, {
      glsl: {
        vertex: `Corner cornerOf(int quad, vec2 corner) { return ${body}; }`,
        fragment: 'vec4 colorOf() { return vec4(0.5, 0, 0, 0.5); }',
      },
      wgsl: {
        vertex: `fn cornerOf(quad: i32, corner: vec2f) -> Corner { return ${body}; }`,
        fragment: 'fn colorOf() -> vec4f { return vec4f(0.5, 0, 0, 0.5); }',
      },
    }).count = 1;
    return [Text({ ...letters, text: 'l' })];
  },
};

interface Situation {
  /** Spawns the thing. */
  arrange(spawn: Spawn, game: Game): unknown;
  /** What happens once it has been drawn. */
  after?(game: Game): unknown;
  expected(plain: Picture): Picture;
  /** Sets up the plain picture too, where it is to be filtered. */
  plain?(spawn: Spawn, game: Game): unknown;
}

const middle = Position({ x: MIDDLE, y: MIDDLE });
const same = (plain: Picture): Picture => plain;
const mirrored =
  (plain: Picture): Picture =>
  (x, y) =>
    plain(AREA - 1 - x, y);
const green =
  (plain: Picture): Picture =>
  (x, y) => [0, plain(x, y)[0]];
const atCorner =
  (plain: Picture): Picture =>
  (x, y) =>
    x < AREA && y < AREA ? plain((x + MIDDLE) % AREA, (y + MIDDLE) % AREA) : [0, 0];
/** A camera on the corner shows it in the middle of the canvas, with the next laps round it. */
const underCamera =
  (plain: Picture): Picture =>
  (x, y) =>
    plain((x + 48) % AREA, (y + 48) % AREA);

function wrap({ world }: Game, hasCamera = false): void {
  Object.assign(world.resource(WrapArea), { width: AREA, height: AREA });
  if (hasCamera) world.spawn(Position(), Camera());
}

/** Particles are not part of their emitter, so only their layer can filter them. */
function filter({ world }: Game, entity: Entity, name: string): void {
  world.add(world.has(entity, Emitter) ? world.spawn(Layer()) : entity, Filters({ names: [name] }));
}

const filterLayer = ({ world }: Game, name: string): Entity =>
  world.spawn(Layer(), Filters({ names: [name] }));

let enterLevel = (): unknown => undefined;
const Level = defineScene({ name: 'level', enter: () => void enterLevel() });

const SITUATIONS: Record<string, Situation> = {
  'under a parent that is turned': {
    arrange: (spawn, { world }) =>
      spawn(
        Parent({
          entity: world.spawn(Position({ x: MIDDLE, y: 12 }), Rotation({ angle: Math.PI / 2 })),
          x: 20,
        }),
      ),
    expected: (plain) => (x, y) => plain(y, AREA - 1 - x),
  },
  mirrored: { arrange: (spawn) => spawn(middle, Scale({ x: -1 })), expected: mirrored },
  'mirrored by its parent': {
    arrange: (spawn, { world }) =>
      spawn(Parent({ entity: world.spawn(Position({ x: 42, y: MIDDLE }), Scale({ x: -1 })), x: 10 })),
    expected: mirrored,
  },
  'across a wrap corner': { arrange: (spawn, game) => [wrap(game), spawn(Position())], expected: atCorner },
  'whole laps outside the wrap area': {
    arrange: (spawn, game) => [wrap(game), spawn(Position({ x: MIDDLE + 2 * AREA, y: MIDDLE - AREA }))],
    expected: same,
  },
  'mirrored across a wrap corner, under a camera': {
    arrange: (spawn, game) => [wrap(game, true), spawn(Position(), Scale({ x: -1 }))],
    expected: (plain) => underCamera(mirrored(plain)),
  },
  'added to a green box, across a wrap corner': {
    arrange(spawn, game) {
      wrap(game);
      game.world.spawn(middle, Box({ width: AREA, height: AREA }), Renderable({ fill: 0x002000 }));
      const entity = spawn(Position(), Blend({ mode: 'add' }));
      if (game.world.has(entity, Emitter)) game.world.edit(entity, Emitter).blend = 'add';
    },
    plain(spawn, { world }) {
      const entity = spawn(middle, Blend({ mode: 'add' }));
      if (world.has(entity, Emitter)) world.edit(entity, Emitter).blend = 'add';
    },
    expected: (plain) => atCorner((x, y) => [plain(x, y)[0], 0x20]),
  },
  filtered: { arrange: (spawn, game) => filter(game, spawn(middle), 'green'), expected: green },
  'on a filtered layer': {
    arrange: (spawn, game) => [spawn(middle), filterLayer(game, 'green')],
    expected: green,
  },
  'filtered across a wrap corner': {
    arrange: (spawn, game) => [wrap(game), filter(game, spawn(Position()), 'green')],
    expected: (plain) => atCorner(green(plain)),
  },
  'blurred across a wrap corner, under a camera': {
    plain: (spawn, game) => filter(game, spawn(middle), 'blur'),
    arrange: (spawn, game) => [wrap(game, true), filter(game, spawn(Position()), 'blur')],
    expected: underCamera,
  },
  'in a scene that leaves': {
    arrange(spawn, game) {
      enterLevel = () => spawn(middle);
      return game.scenes.enter(Level);
    },
    after(game) {
      game.scenes.leave(Level);
      game.step();
    },
    expected: () => () => [0, 0],
  },
  'after a lost context': {
    arrange: (spawn) => spawn(middle),
    async after({ render: { canvas } }) {
      const next = (type: string) =>
        new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
      const context = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
      context?.loseContext();
      await next('webglcontextlost');
      context?.restoreContext();
      await next('webglcontextrestored');
    },
    expected: same,
  },
};

async function createGame(preference: (typeof APIS)[number]) {
  const drawing = render({ width: CANVAS, height: CANVAS, resolution: 1, preference, interpolate: false });
  const game = await createRuntime({
    plugins: [hierarchy(), scenes([Level]), drawing, display(), svg(), particles()],
  });
  const source = new CanvasSource({ width: 32, height: 32 });
  source.context2D.fillStyle = 'red';
  source.context2D.fill(new Path2D('M4 2h8v18h18v8H4Z'));
  game.render.textures.set('ell', new Texture({ source }));
  const toGreen = new ColorMatrixFilter();
  toGreen.matrix = [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0];
  game.render.filters.set('green', toGreen);
  game.render.filters.set('blur', new BlurFilter({ strength: 2, quality: 1 }));
  const drawEll = (): Graphics => new Graphics().poly(ell).fill({ color: RED, alpha: 0.5 });
  game.display.define('ell', drawEll);
  game.display.define('nested', () => {
    const [masked, mask, filtered] = [drawEll(), new Graphics().rect(-20, -8, 30, 30).fill(), drawEll()];
    masked.mask = mask;
    filtered.position.set(4, -4);
    // A filter has a blend mode of its own, which an entity's `Blend` does not change.
    filtered.filters = [new ColorMatrixFilter({ blendMode: 'add' })];
    return new Container({
      children: [masked, mask, new Container({ isRenderGroup: true, children: [filtered] })],
    });
  });
  return game;
}

describe.each(APIS)('on %s', (preference) => {
  let game: Game;
  beforeAll(async () => {
    game = await createGame(preference);
    expect(game.render.renderer.name).toBe(preference);
  });
  afterAll(() => game.destroy());

  const reset = (): void => {
    for (const entity of [...game.world.query({ any: [Position, Layer] })]) game.world.despawn(entity);
    Object.assign(game.world.resource(WrapArea), { width: 0, height: 0 });
    game.particles.clear();
  };
  afterEach(reset);

  const shoot = (): Picture => {
    game.frame(0);
    const bytes = canvasPixels(game.render.canvas);
    return (x, y) => {
      const at = ((CANVAS - 1 - y) * CANVAS + x) * 4;
      return x < 0 || y < 0 || x >= CANVAS || y >= CANVAS ? [0, 0] : [bytes[at], bytes[at + 1]];
    };
  };

  const draw = async (thing: string, arrange: Situation['arrange']): Promise<Picture> => {
    const spawn: Spawn = (...components) => {
      const entity = game.world.spawn(...components);
      game.world.add(entity, ...THINGS[thing](game, entity));
      return entity;
    };
    await arrange(spawn, game);
    // An emitter gives off one particle in each step, and the last one has not been born when the frame shows.
    game.step(3);
    await game.svg.ready();
    return shoot();
  };

  /** The sum of the differences between two pictures, in whole pixels. */
  const difference = (a: Picture, b: Picture): number => {
    let sum = 0;
    for (let y = 0; y < CANVAS; y++) {
      for (let x = 0; x < CANVAS; x++)
        sum += Math.abs(a(x, y)[0] - b(x, y)[0]) + Math.abs(a(x, y)[1] - b(x, y)[1]);
    }
    return sum / 255;
  };

  // Only WebGL lets a page lose its context.
  const situations = Object.keys(SITUATIONS).filter(
    (name) => preference === 'webgl' || !name.includes('lost'),
  );
  describe.each(Object.keys(THINGS))('%s', (thing) => {
    test.each(situations)('%s', async (name) => {
      const { arrange, after, expected, plain = (spawn) => spawn(middle) } = SITUATIONS[name];
      const reference = await draw(thing, plain);
      const ink = difference(reference, () => [0, 0]);
      expect(ink).toBeGreaterThan(30);
      expect(difference(reference, mirrored(reference)) / ink).toBeGreaterThan(0.2);
      reset();

      let picture = await draw(thing, arrange);
      if (after) {
        expect(difference(picture, reference) / ink).toBeLessThan(0.03);
        await after(game);
        picture = shoot();
      }
      expect(difference(picture, expected(reference)) / ink).toBeLessThan(0.03);
    });
  });
});
