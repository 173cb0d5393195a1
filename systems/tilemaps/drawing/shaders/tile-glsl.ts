// The three ways to draw tiles. Each reads an `Atlas`: `uPictures` has two texels for each tile number. The first is
// its rectangle on a page, or its colour. The second is its tileset's offset, its sizing and its page.

import type { QuadShader } from '../../../render/index.ts';

/** `uAxes` and `uOrigin` go from the map's layer to the layer of the picture. */
const place = /* glsl */ `
vec2 toLayer(vec2 point) { return mat2(uAxes.xy, uAxes.zw) * point + uOrigin; }

// A whole number as the centre adds back exactly, so two quads that share a corner leave no crack.
Corner placed(vec2 centre, vec2 point, float reach) {
  vec2 whole = floor(toLayer(centre));
  return Corner(whole, toLayer(point) - whole, reach * max(length(uAxes.xy), length(uAxes.zw)) + 2.0);
}`;

const cellAt = /* glsl */ `
uint cellAt(ivec2 cell) {
  if (cell.x < 0 || cell.y < 0 || cell.x >= int(uGrid.x) || cell.y >= int(uGrid.y)) return 0u;
  int index = cell.y * int(uGrid.x) + cell.x;
  return fetch(uCells, index >> 2)[index & 3];
}

vec4 windowAt(int part) { return part == 0 ? uWindow0 : part == 1 ? uWindow1 : part == 2 ? uWindow2 : uWindow3; }`;

/** Sampling stops half a texel inside the tile, so its neighbours on the page never show. */
const tileColor = (pages: number): string => /* glsl */ `
vec4 fromPage(sampler2D page, vec2 texel) { return textureLod(page, texel / vec2(textureSize(page, 0)), 0.0); }

vec4 tileColor(vec4 rectangle, float page, vec2 unit) {
  vec2 texel = rectangle.xy + clamp(unit * rectangle.zw, vec2(0.5), rectangle.zw - 0.5);
  ${Array.from({ length: pages }, (_, page) => `if (page == ${page + 1}.0) return fromPage(uPage${page}, texel) * uTint;`).join('\n  ')}
  return page < 0.0 ? vec4(vec3((ivec3(rectangle.x) >> ivec3(16, 8, 0)) & 255) / 255.0, 1.0) * uTint : vec4(0.0);
}`;

const quadColor = (pages: number): string => /* glsl */ `${tileColor(pages)}
vec4 colorOf() { return tileColor(vRectangle, vPage.x, vUnit) * vPage.y; }`;

const showTile = /* glsl */ `
void showTile(int number, vec2 corner, float opacity) {
  vRectangle = fetchFloats(uPictures, number * 2);
  vPage = vec2(fetchFloats(uPictures, number * 2 + 1).w, opacity);
  vUnit = corner + uBias / vRectangle.zw;
}`;

/** One quad for each window. Each pixel looks up its own cell. A window is its first cell, and its size in cells. */
export const flatGlsl = (pages: number): QuadShader => ({
  vertex: /* glsl */ `${place}${cellAt}
Corner cornerOf(int quad, vec2 corner) {
  vec4 window = windowAt(quad);
  vFirst = floor(window.xy);
  vCell = window.xy - vFirst + corner * window.zw + uBias / uGrid.zw;
  vec2 size = window.zw * uGrid.zw;
  return placed(window.xy * uGrid.zw + size / 2.0, (window.xy + corner * window.zw) * uGrid.zw, length(size) / 2.0);
}`,
  fragment: /* glsl */ `${cellAt}${tileColor(pages)}
vec4 colorOf() {
  // With antialiasing, a pixel on the map's edge may have its centre outside.
  vec2 cell = clamp(floor(vCell), -vFirst - uRepeat * 1e9, uGrid.xy - 1.0 - vFirst + uRepeat * 1e9);
  uint tile = cellAt(ivec2((vFirst + cell) * (1.0 - uRepeat)));
  if (tile == 0u) return vec4(0.0);
  vec2 unit = mix(vCell - cell, 1.0 - (vCell - cell), vec2(tile >> 31, (tile >> 30) & 1u));
  int number = int(tile & 0xfffffffu);
  float page = fetchFloats(uPictures, number * 2 + 1).w;
  return tileColor(fetchFloats(uPictures, number * 2), page, (tile & 0x20000000u) != 0u ? unit.yx : unit);
}`,
});

/** One quad for each place of a `Lattice` in the windows, in the order of drawing. It mirrors `tileTransform`. */
export const cellsGlsl = (pages: number): QuadShader => ({
  vertex: /* glsl */ `${place}${cellAt}${showTile}
Corner cornerOf(int quad, vec2 corner) {
  int part = int(quad >= int(uStarts.y)) + int(quad >= int(uStarts.z)) + int(quad >= int(uStarts.w));
  ivec4 window = ivec4(windowAt(part));
  int nth = quad - int(uStarts[part]);
  ivec2 spot = window.xy + ivec2(nth % window.z, nth / window.z) * ivec2(uStride);
  vec3 at = vec3(2 * spot.x + ((spot.y + int(uLattice.z)) & int(uLattice.w)), spot.y, 1);
  uint tile = cellAt(ivec2(floor(vec2(dot(uToColumn, at), dot(uToRow, at)))));
  if (tile == 0u) return Corner(vec2(0.0), vec2(0.0), 0.0);
  int number = int(tile & 0xfffffffu);
  showTile(number, corner, 1.0);

  vec4 tileset = fetchFloats(uPictures, number * 2 + 1);
  vec2 scale = tileset.z == 0.0 ? vec2(1.0) : uGrid.zw / vRectangle.zw;
  if (tileset.z == 2.0) scale = vec2(min(scale.x, scale.y));
  vec2 size = vRectangle.zw * scale;
  vec2 spare = tileset.z == 2.0 ? uGrid.zw - size : vec2(0.0);
  vec2 centre = tileset.xy * scale + vec2(0.0, uCellKind.x) + (size + spare) * vec2(0.5, -0.5);
  vec2 flip = 1.0 - 2.0 * vec2(tile >> 31, (tile >> 30) & 1u);
  vec2 offset = (corner - 0.5) * size;
  if (uCellKind.y == 1.0) {
    int turns = int((tile >> 29) & 1u) + 2 * int((tile >> 28) & 1u);
    vec2 turn = vec2(vec4(1.0, 0.5, -0.5, -1.0)[turns], turns == 1 || turns == 2 ? sqrt(0.75) : 0.0);
    offset = mat2(turn.x, turn.y, -turn.y, turn.x) * (offset * flip);
  } else if ((tile & 0x20000000u) != 0u) {
    offset = offset.yx * flip;
    centre += (size.y - size.x) / 2.0;
  } else offset *= flip;
  centre += at.xy * uLattice.xy;
  return placed(centre, centre + offset * abs(uStride.x), length(size * uStride) / 2.0);
}`,
  fragment: quadColor(pages),
});

/** One quad for each record: the two sides of its picture, then its corner, its tile number and its opacity. */
export const stampsGlsl = (pages: number): QuadShader => ({
  vertex: /* glsl */ `${place}${showTile}
Corner cornerOf(int quad, vec2 corner) {
  vec4 sides = fetchFloats(uStamps, quad * 2);
  vec4 stamp = fetchFloats(uStamps, quad * 2 + 1);
  if (stamp.w == 0.0) return Corner(vec2(0.0), vec2(0.0), 0.0);
  showTile(int(stamp.z), corner, stamp.w);
  vec2 point = stamp.xy + mat2(sides.xy, sides.zw) * corner;
  return placed(stamp.xy + (sides.xy + sides.zw) / 2.0, point, length(sides) / 2.0);
}`,
  fragment: quadColor(pages),
});
