// Drawing, on Pixi. scene.ts ties the folders together:
//   poses/      where entities are, blended between steps
//   kinds/      which kind draws each entity, and what a kind must offer
//   shapes/     the kind for polygons, circles and boxes
//   outlines/   the kind for outlines, compounds and chains
//   wrapping/   the copies that show in a world that wraps
//   quads/      the ordered list of quads, and the meshes that draw it

export { pixiDriver } from './pixi-driver.ts';
export { type Render, type RenderOptions, render } from './render-plugin.ts';
