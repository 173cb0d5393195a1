import { expect, test } from 'vitest';
import { besideReference } from './beside-reference.ts';
import { differingShare } from './differing-share.ts';

const maps = Object.keys(import.meta.glob('./tiled/*.tmx', { query: '?raw' })).map((path) =>
  path.slice(8, -4),
);

/** Between them, these take every branch of the shaders. */
const ON_WEBGPU = ['orthogonal', 'large-tiles-left-up', 'objects', 'staggered-x', 'hexagonal-turns'];

test.each([
  ...maps.map((name) => [name, 'webgl'] as const),
  ...ON_WEBGPU.map((name) => [name, 'webgpu'] as const),
])("%s on %s differs from Tiled's picture in under 0.5% of its pixels", async (name, preference) => {
  const path = `/tests/tilemaps/tiled/${name}`;
  const { ours, theirs } = await besideReference(`${path}.tmx`, `${path}.png`, {
    preference,
    pixelArt: true,
  });
  expect(differingShare(ours.data, theirs.data)).toBeLessThan(0.005);
});
