import type { Texture } from 'pixi.js';
import { sampledRange } from '../assets/for-plugins.ts';
import type { DataTexture, QuadMeshOptions, QuadShader } from '../render/index.ts';
import { particleGlsl } from './particle-glsl.ts';

/** How to draw a batch's records: as shapes, or else with one image. */
export function particleMeshOptions(
  records: DataTexture,
  image: Texture | undefined,
  particleWgsl: ((isTextured: boolean) => QuadShader) | undefined,
): QuadMeshOptions {
  return {
    space: 'layer',
    glsl: particleGlsl(image !== undefined),
    wgsl: particleWgsl?.(image !== undefined),
    varyings: {
      // Screen pixels from the centre, or a place in the image.
      vPoint: 'vec2',
      // The shape, its radius, half the length of its straight or round spine, and its sides.
      vForm: 'flat vec4',
      vColor: 'flat vec4',
    },
    uniforms: { uTime: 0, ...(image && imageUniforms(image)) },
    textures: { uParticles: records, ...(image && { uImage: image }) },
  };
}

function imageUniforms(image: Texture): QuadMeshOptions['uniforms'] {
  const { orig, trim, uvs, source } = image;
  const { x, y, width, height } = trim ?? { ...orig, x: 0, y: 0 };
  return {
    // The quad, for a size of 1.
    uFrame: [x - orig.width / 2, y - orig.height / 2, width, height].map((length) => length / orig.width),
    // Its first corner in the image, and how far its top and its side run there.
    uOrigin: [uvs.x0, uvs.y0],
    uAxes: [uvs.x1 - uvs.x0, uvs.y1 - uvs.y0, uvs.x3 - uvs.x0, uvs.y3 - uvs.y0],
    uRange: sampledRange(image),
    uIsStraight: Number(source.alphaMode === 'no-premultiply-alpha'),
  };
}
