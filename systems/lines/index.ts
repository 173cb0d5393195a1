// Lines and trails. The `Line` and `Trail` components are in `bolide/components`, so that a simulation can name them.
//   line-strips.ts, trail-strips.ts   turn each component into a strip of points, in every frame
//   strip-batches.ts                  one `QuadMesh` for each layer, z and blend mode
//   strip-records.ts                  the points on the GPU, which strip-shaders.ts draws
//   drawn-point.ts                    where a point on an entity is drawn

export { lines } from './lines-plugin.ts';
