import { BlurFilter } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Box,
  Camera,
  Filters,
  Layer,
  Position,
  Renderable,
  Rotation,
  WrapArea,
} from '../../../components/index.ts';
import { APIS, drawnGame } from '../../../tests/support/drawn-game.ts';

const blur = Filters({ names: ['blur'] });
const white = [Box({ width: 30, height: 30 }), Renderable()];
const largestDifference = (a: Uint8Array, b: Uint8Array) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

async function blurringGame(preference) {
  const drawn = await drawnGame({ width: 64, height: 64, preference });
  drawn.game.render.filters.set('blur', new BlurFilter({ strength: 4, quality: 2 }));
  return drawn;
}

describe.each(APIS)('on %s', (preference) => {
  test('a blurred box near an edge looks through a camera as it does in a world that does not wrap', async () => {
    const { world, frame, pixels } = await blurringGame(preference);
    const box = world.spawn(Position(), ...white);
    const layer = world.spawn(Layer());
    const camera = world.spawn(Camera(), Position(), Rotation());
    const scenes = {
      'across an edge': { box: { x: 4, y: 100 }, camera: { x: 0, y: 100 } },
      'across a corner, zoomed out and turned': {
        box: { x: 4, y: -3 },
        camera: { x: 0, y: 0 },
        zoom: 0.5,
        angle: 0.4,
      },
      'with only its blur across': { box: { x: 16, y: 100 }, camera: { x: 0, y: 100 } },
      'on the one axis that wraps': { box: { x: 4, y: -900 }, camera: { x: 0, y: -900 }, height: 0 },
    };
    for (const [name, owners] of Object.entries({
      entity: [box],
      layer: [layer],
      camera: [camera],
      all: [box, layer, camera],
    })) {
      for (const owner of owners) world.add(owner, blur);
      for (const [place, { zoom = 1, angle = 0, height = 300, ...at }] of Object.entries(scenes)) {
        world.set(box, Position(at.box));
        world.set(camera, Position(at.camera), Camera({ zoom }), Rotation({ angle }));
        const [plain, wrapped] = [
          { width: 0, height: 0 },
          { width: 300, height },
        ].map((area) => {
          Object.assign(world.resource(WrapArea), area);
          frame();
          return pixels();
        });
        expect(plain[(32 * 64 + 40) * 4]).toBeGreaterThan(50);
        expect(largestDifference(plain, wrapped), `${name} filter, ${place}`).toBeLessThan(8);
      }
      for (const owner of owners) world.remove(owner, Filters);
    }
  });

  test.each(['entity', 'layer'])(
    'with no camera, a blur on the %s keeps its light and stays in the area',
    async (owner) => {
      const { world, frame, ink, colorAt } = await blurringGame(preference);
      Object.assign(world.resource(WrapArea), { width: 56, height: 64 });
      const box = world.spawn(Position({ x: 2, y: 32 }), ...white);
      const filtered = owner === 'entity' ? box : world.spawn(Layer());
      world.add(filtered, blur);
      frame();
      expect([colorAt(0, 32) >> 16, colorAt(55, 32) >> 16].every((red) => red > 245)).toBe(true);
      expect(colorAt(56, 32)).toBe(0);
      expect(ink().area / 900).toBeCloseTo(1, 1);
      world.remove(filtered, Filters);
      frame();
      expect(ink().area).toBe(900);
    },
  );
});
