// Drawing, on Pixi. poses/ says where things are, shapes/ what they look like, and quads/ draws them in order.

export { pixiDriver } from './pixi-driver.ts';
export { type Render, type RenderOptions, render } from './render-plugin.ts';
