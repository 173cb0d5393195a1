import { polar, TAU } from 'bolide';
import type { RenderApi } from 'bolide/render';
import { Graphics } from 'pixi.js';

function melon(): Graphics {
  const graphics = new Graphics();
  for (const [radius, color] of [
    [60, 0x2f9e57],
    [54, 0xdff5c8],
    [49, 0xff5c72],
  ])
    graphics.circle(0, 0, radius).fill(color);
  for (let seed = 0; seed < 15; seed++) {
    const { x, y } = polar(seed * TAU * 0.382, 10 + seed * 2.2);
    graphics.circle(x, y, 2.8).fill(0x3a1420);
  }
  return graphics;
}

function crate(): Graphics {
  const graphics = new Graphics().rect(0, 0, 88, 88).fill(0x5c3a1c);
  for (let plank = 0; plank < 4; plank++) graphics.rect(9 + plank * 18, 9, 16, 70).fill(0xa86f35);
  graphics.poly([8, 70, 70, 8, 80, 18, 18, 80]).fill(0xd99a52).stroke({ color: 0x5c3a1c, width: 1.5 });
  return graphics.rect(6, 6, 76, 76).stroke({ color: 0xd99a52, width: 9 });
}

/** Gives the sprites their pictures. A game would load these as assets. */
export function paintTextures({ renderer, textures }: RenderApi): void {
  for (const [name, target] of Object.entries({ melon: melon(), crate: crate() })) {
    textures.set(name, renderer.generateTexture({ target, resolution: 2, antialias: true }));
    target.destroy();
  }
}
