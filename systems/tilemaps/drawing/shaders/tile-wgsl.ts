// The WGSL version of tile-glsl.ts, which has the explanations.

import type { QuadShader } from '../../../render/index.ts';

const place = /* wgsl */ `
fn toLayer(point: vec2f) -> vec2f { return mat2x2f(uAxes.xy, uAxes.zw) * point + uOrigin; }

fn placed(centre: vec2f, point: vec2f, reach: f32) -> Corner {
  let whole = floor(toLayer(centre));
  return Corner(whole, toLayer(point) - whole, reach * max(length(uAxes.xy), length(uAxes.zw)) + 2.0);
}`;

const cellAt = /* wgsl */ `
fn cellAt(cell: vec2i) -> u32 {
  if (any(cell < vec2i(0)) || any(cell >= vec2i(uGrid.xy))) { return 0u; }
  let index = cell.y * i32(uGrid.x) + cell.x;
  return fetch(uCells, index >> 2u)[index & 3];
}

fn windowAt(part: i32) -> vec4f {
  return select(select(uWindow0, uWindow1, part == 1), select(uWindow2, uWindow3, part == 3), part >= 2);
}`;

const tileColor = (pages: number): string => /* wgsl */ `
fn fromPage(page: texture_2d<f32>, pageSampler: sampler, texel: vec2f) -> vec4f {
  return textureSampleLevel(page, pageSampler, texel / vec2f(textureDimensions(page)), 0.0);
}

fn tileColor(rectangle: vec4f, page: f32, unit: vec2f) -> vec4f {
  let texel = rectangle.xy + clamp(unit * rectangle.zw, vec2f(0.5), rectangle.zw - 0.5);
  ${Array.from({ length: pages }, (_, page) => `if (page == ${page + 1}.0) { return fromPage(uPage${page}, uPage${page}Sampler, texel) * uTint; }`).join('\n  ')}
  let color = vec3f((vec3u(u32(rectangle.x)) >> vec3u(16u, 8u, 0u)) & vec3u(255u)) / 255.0;
  return select(vec4f(0.0), vec4f(color, 1.0) * uTint, page < 0.0);
}`;

const quadColor = (pages: number): string => /* wgsl */ `${tileColor(pages)}
fn colorOf() -> vec4f { return tileColor(vRectangle, vPage.x, vUnit) * vPage.y; }`;

const showTile = /* wgsl */ `
fn showTile(number: i32, corner: vec2f, opacity: f32) {
  vRectangle = fetchFloats(uPictures, number * 2);
  vPage = vec2f(fetchFloats(uPictures, number * 2 + 1).w, opacity);
  vUnit = corner + uBias / vRectangle.zw;
}`;

export const flatWgsl = (pages: number): QuadShader => ({
  vertex: /* wgsl */ `${place}${cellAt}
fn cornerOf(quad: i32, corner: vec2f) -> Corner {
  let window = windowAt(quad);
  vFirst = floor(window.xy);
  vCell = window.xy - vFirst + corner * window.zw + uBias / uGrid.zw;
  let size = window.zw * uGrid.zw;
  return placed(window.xy * uGrid.zw + size / 2.0, (window.xy + corner * window.zw) * uGrid.zw, length(size) / 2.0);
}`,
  fragment: /* wgsl */ `${tileColor(pages)}
fn colorOf() -> vec4f {
  let cell = clamp(floor(vCell), -vFirst - uRepeat * 1e9, uGrid.xy - 1.0 - vFirst + uRepeat * 1e9);
  let tile = cellAt(vec2i((vFirst + cell) * (1.0 - uRepeat)));
  if (tile == 0u) { return vec4f(0.0); }
  let unit = mix(vCell - cell, 1.0 - (vCell - cell), vec2f(vec2u(tile >> 31u, (tile >> 30u) & 1u)));
  let number = i32(tile & 0xfffffffu);
  let page = fetchFloats(uPictures, number * 2 + 1).w;
  return tileColor(fetchFloats(uPictures, number * 2), page, select(unit, unit.yx, (tile & 0x20000000u) != 0u));
}`,
});

export const cellsWgsl = (pages: number): QuadShader => ({
  vertex: /* wgsl */ `${place}${cellAt}${showTile}
fn cornerOf(quad: i32, corner: vec2f) -> Corner {
  let part = i32(quad >= i32(uStarts.y)) + i32(quad >= i32(uStarts.z)) + i32(quad >= i32(uStarts.w));
  let window = vec4i(windowAt(part));
  let nth = quad - i32(uStarts[part]);
  let spot = window.xy + vec2i(nth % window.z, nth / window.z) * vec2i(uStride);
  let at = vec3f(vec3i(2 * spot.x + ((spot.y + i32(uLattice.z)) & i32(uLattice.w)), spot.y, 1));
  let tile = cellAt(vec2i(floor(vec2f(dot(uToColumn, at), dot(uToRow, at)))));
  if (tile == 0u) { return Corner(vec2f(0.0), vec2f(0.0), 0.0); }
  let number = i32(tile & 0xfffffffu);
  showTile(number, corner, 1.0);

  let tileset = fetchFloats(uPictures, number * 2 + 1);
  var scale = select(uGrid.zw / vRectangle.zw, vec2f(1.0), tileset.z == 0.0);
  if (tileset.z == 2.0) { scale = vec2f(min(scale.x, scale.y)); }
  let size = vRectangle.zw * scale;
  let spare = select(vec2f(0.0), uGrid.zw - size, tileset.z == 2.0);
  var centre = tileset.xy * scale + vec2f(0.0, uCellKind.x) + (size + spare) * vec2f(0.5, -0.5);
  let flip = 1.0 - 2.0 * vec2f(vec2u(tile >> 31u, (tile >> 30u) & 1u));
  var offset = (corner - 0.5) * size;
  if (uCellKind.y == 1.0) {
    let turns = ((tile >> 29u) & 1u) + 2u * ((tile >> 28u) & 1u);
    let turn = vec2f(vec4f(1.0, 0.5, -0.5, -1.0)[turns], select(0.0, sqrt(0.75), turns == 1u || turns == 2u));
    offset = mat2x2f(turn.x, turn.y, -turn.y, turn.x) * (offset * flip);
  } else if ((tile & 0x20000000u) != 0u) {
    offset = offset.yx * flip;
    centre += (size.y - size.x) / 2.0;
  } else { offset *= flip; }
  centre += at.xy * uLattice.xy;
  return placed(centre, centre + offset * abs(uStride.x), length(size * uStride) / 2.0);
}`,
  fragment: quadColor(pages),
});

export const stampsWgsl = (pages: number): QuadShader => ({
  vertex: /* wgsl */ `${place}${showTile}
fn cornerOf(quad: i32, corner: vec2f) -> Corner {
  let sides = fetchFloats(uStamps, quad * 2);
  let stamp = fetchFloats(uStamps, quad * 2 + 1);
  if (stamp.w == 0.0) { return Corner(vec2f(0.0), vec2f(0.0), 0.0); }
  showTile(i32(stamp.z), corner, stamp.w);
  let point = stamp.xy + mat2x2f(sides.xy, sides.zw) * corner;
  return placed(stamp.xy + (sides.xy + sides.zw) / 2.0, point, length(sides) / 2.0);
}`,
  fragment: quadColor(pages),
});
