import { Filter, type Renderer } from 'pixi.js';
import { PixiRegistry } from '../registry.ts';

/** The filters that `Filters` can name. Each is checked against the renderer, where Pixi would skip it in silence. */
export const filterRegistry = (renderer: Renderer): PixiRegistry<Filter> =>
  new PixiRegistry((filter, name) => {
    if (!(filter instanceof Filter)) {
      throw new TypeError(`The filter "${name}" must be a Pixi Filter, such as new BlurFilter().`);
    }
    // One with no program of its own, such as BlurFilter, declares which renderers its passes suit.
    if (!(filter.compatibleRenderers & renderer.type)) {
      const program = renderer.name === 'webgpu' ? 'gpuProgram' : 'glProgram';
      throw new Error(`The filter "${name}" cannot run on ${renderer.name}; give it a ${program}.`);
    }
    // Pixi's default of 1 is blurry on a dense screen.
    if (filter.resolution === 1) filter.resolution = 'inherit';
    if (filter.blendRequired && 'backBuffer' in renderer) renderer.backBuffer.useBackBuffer = true;
  });
