// What other plugins need to draw quads of their own. Not public.

export { DataTexture, dataTextureGlsl, ROW_BITS } from './data-texture.ts';
export { quadGeometry, quadIndexBuffer, reserveQuads } from './quads/quad-geometry.ts';
export { containerGlsl, HEADER } from './quads/quad-glsl.ts';
export { wrapGlsl } from './wrapping/wrap-glsl.ts';
