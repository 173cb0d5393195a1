import { Buffer, BufferUsage, createIdFromString, Geometry } from 'pixi.js';

const TWO_TRIANGLES = [0, 1, 2, 2, 1, 3];

/** Indices for quads of four vertices each. */
export const quadIndexBuffer = (): Buffer =>
  new Buffer({ data: quadIndices(256), usage: BufferUsage.INDEX | BufferUsage.COPY_DST });

/** Makes sure that such a buffer can draw this many quads. */
export function reserveQuads(indices: Buffer, quads: number): void {
  if (indices.data.length < quads * 6) indices.data = quadIndices(Math.ceil(quads * 1.5));
}

/** A geometry with no vertex data, for shaders that fetch everything by the vertex's index. */
export function quadGeometry(indexBuffer: Buffer): Geometry {
  const geometry = new Geometry({ attributes: {}, indexBuffer });
  // Pixi's own key for no attributes can equal another layout's, and WebGPU would then bind that one's buffers.
  geometry._layoutKey = createIdFromString('bolide: no attributes', 'geometry');
  return geometry;
}

function quadIndices(quads: number): Uint32Array {
  const indices = new Uint32Array(quads * 6);
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + TWO_TRIANGLES[i % 6];
  return indices;
}
