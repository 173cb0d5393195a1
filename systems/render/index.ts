// Drawing, on Pixi. render-world.ts turns entities into one container for each layer:
//   poses/      where entities are, interpolated between steps
//   pipelines/  which pipeline draws each entity, and what a pipeline must offer
//   shapes/     the pipeline for polygons, circles and boxes
//   outlines/   the pipeline for outlines, compounds and chains
//   sprites/    the pipeline for sprites and their animations
//   glow/       the pipeline for the glow under a shape or outline
//   layers/     the render queue: layers, depth sorting, bounds and attached Pixi objects
//   culling/    which entities are near a view
//   wrapping/   the copies that show in a world that wraps
//   quads/      the draw list, its batches, and the meshes that draw them
// compositor.ts shows those layers:
//   cameras/    following, shaking, viewports and coordinates
//   filters/    Pixi filters, by name
//   targets/    the textures that views are drawn into, and screenshots
//   canvas/     the renderer, and the canvas's size
// kit/ is what a drawing plugin is built on.

export type { LayerPoint } from './cameras/coordinates.ts';
export type { PixiHost } from './canvas/canvas-options.ts';
export { DataTexture } from './data-texture.ts';
export { QuadMesh } from './kit/quad-mesh.ts';
export type { MeshView, QuadMeshOptions, QuadShader } from './kit/quad-mesh-options.ts';
export { pixiDriver } from './pixi-driver.ts';
export type { PixiRegistry } from './registry.ts';
export type { RenderApi, RenderOptions } from './render-api.ts';
export { render } from './render-plugin.ts';
