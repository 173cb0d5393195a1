import { createRandom, Local, type System, type World } from 'bolide';
import { DrawOrder, Hidden, Position, Scale, Sprite } from 'bolide/components';
import { Texture } from 'pixi.js';
import { FIELD } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { Detail } from './detail.ts';
import { mix, SPACE } from './palette.ts';

/** The gas is soft, so one texel does for this many pixels each way. */
const STRETCH = 3.2;
const GAS = { west: 0x4a1f8f, east: 0x0b5c7d };
const LATTICE = 32;

type Noise = (x: number, y: number) => number;

const smooth = (share: number): number => (share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share));
const blend = (from: number, to: number, share: number): number => from + (to - from) * smooth(share);

/** Billows from 0 to 1: random heights on a lattice, blended, and summed at five sizes. */
function billows(seed: number): Noise {
  const random = createRandom(seed);
  const heights = Array.from({ length: LATTICE ** 2 }, () => random.next());
  const height: Noise = (x, y) => heights[(Math.floor(y) % LATTICE) * LATTICE + (Math.floor(x) % LATTICE)];
  const row: Noise = (x, y) => blend(height(x, y), height(x + 1, y), x % 1);
  const hills: Noise = (x, y) => blend(row(x, y), row(x, y + 1), y % 1);
  return (x, y) => [1, 2, 4, 8, 16].reduce((sum, size) => sum + hills(x * size, y * size) / size, 0) / 2;
}

/** The colour at a place, given from 0 to 1 each way: a slanting band that thins to nothing at the edges. */
function gasAt(noise: Noise, x: number, y: number): number {
  const swirl = noise(x * 3 + 9, y * 2 + 5);
  const band = smooth(1 - Math.abs(y - 0.5 + (x - 0.5) * 0.5 + (swirl - 0.5) * 0.6) * 1.9);
  const rim = smooth(Math.min(x, 1 - x) * 6) * smooth(Math.min(y, 1 - y) * 6);
  const thickness = smooth(noise(x * 6 + swirl * 2, y * 4 + swirl * 2) * 1.5 - 0.2);
  return mix(SPACE, mix(GAS.west, GAS.east, smooth(x * 1.2 + swirl - 0.6)), band * rim * thickness * 0.62);
}

/** Paints the gas. The texture is the caller's to destroy. */
export function paintNebula(): Texture {
  const [width, height] = [FIELD.width / STRETCH, FIELD.height / STRETCH];
  const noise = billows(4);
  const picture = new ImageData(width, height);
  const texels = new DataView(picture.data.buffer);
  for (let texel = 0; texel < width * height; texel++) {
    const color = gasAt(noise, (texel % width) / width, Math.floor(texel / width) / height);
    texels.setUint32(texel * 4, color * 256 + 255);
  }
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(picture, 0, 0);
  return Texture.from(canvas);
}

/** Shows the gas behind everything, unless frames are too slow for it. */
export function nebula(world: World, texture: string): System {
  const backdrop = world.spawn(
    Local(),
    Sprite({ texture }),
    Position({ x: FIELD.width / 2, y: FIELD.height / 2 }),
    Scale({ x: STRETCH, y: STRETCH }),
    DrawOrder({ z: Z.nebula }),
  );
  return {
    name: 'nebula',
    frame() {
      if (world.resource(Detail).hasNebula) world.remove(backdrop, Hidden);
      else world.add(backdrop, Hidden());
    },
  };
}
