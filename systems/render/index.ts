// Drawing, on Pixi. scene.ts turns entities into one container a layer:
//   poses/      where entities are, blended between steps
//   pipelines/      which pipeline draws each entity, and what a pipeline must offer
//   shapes/     the pipeline for polygons, circles and boxes
//   outlines/   the pipeline for outlines, compounds and chains
//   sprites/    the pipeline for sprites
//   glows/      the pipeline for the glow under a shape or outline
//   layers/     what lies over what, what is culled, and attached Pixi objects
//   wrapping/   the copies that show in a world that wraps
//   quads/      the ordered list of quads, and the meshes that draw it
// picture.ts shows those layers:
//   cameras/    the views of them: following, shaking, viewports and coordinates
//   filters/    Pixi filters, by name
//   targets/    the textures that views are drawn into, and screenshots
//   canvas/     the renderer, and the canvas's size
// kit/ is what a drawing plugin is built on.

export type { LayerPoint } from './cameras/coordinates.ts';
export type { PixiHost } from './canvas/canvas-options.ts';
export { DataTexture } from './data-texture.ts';
export { QuadMesh } from './kit/quad-mesh.ts';
export type { QuadMeshOptions, QuadShader } from './kit/quad-mesh-options.ts';
export { pixiDriver } from './pixi-driver.ts';
export type { PixiRegistry } from './registry.ts';
export type { RenderApi, RenderOptions } from './render-api.ts';
export { render } from './render-plugin.ts';
