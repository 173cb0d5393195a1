/**
 * Polygon booleans, by Clipper. `Clipper64` gives the same bits in every JavaScript engine: it uses only the four
 * arithmetic operations, rounding, BigInt and stable sorts. `ClipperD`, offsets and ellipses use `Math.pow` or
 * trigonometry, and must not be used here.
 */
import { Clipper64, ClipType, FillRule, type Path64, type PolyPath64, PolyTree64 } from 'clipper2-ts';
import { GRID } from '../../../src/geometry/for-plugins.ts';
import type { Region, Ring } from './region.ts';

/**
 * Clipper's last pass removes any loop that rounding has twisted, even if the loop is a whole hole
 * (https://github.com/AngusJohnson/Clipper2/pull/1109). So it is switched off, and `fragmentsOf` mends such places.
 */
class Clipper extends Clipper64 {}
Object.assign(Clipper.prototype, { fixSelfIntersects() {} });

/** Clipper throws at an empty path. */
const toPaths = (rings: readonly Ring[]): Path64[] =>
  rings
    .filter((ring) => ring.length > 2)
    .map((ring) => ring.map(({ x, y }) => ({ x: Math.round(x / GRID), y: Math.round(y / GRID) })));

const toRing = ({ polygon }: PolyPath64): Ring =>
  (polygon ?? []).map(({ x, y }) => ({ x: x * GRID + 0, y: y * GRID + 0 }));

const childrenOf = (node: PolyPath64): PolyPath64[] => {
  const children: PolyPath64[] = [];
  for (let index = 0; index < node.count; index++) children.push(node.child(index));
  return children;
};

/** Adds the regions under the root of a tree, or under a hole. */
function collect(node: PolyPath64, regions: Region[]): Region[] {
  for (const outer of childrenOf(node)) {
    const holes = childrenOf(outer);
    regions.push([toRing(outer), ...holes.map(toRing)]);
    for (const hole of holes) collect(hole, regions);
  }
  return regions;
}

function clip(type: ClipType, subject: readonly Ring[], cutter: readonly Ring[]): Region[] {
  const clipper = new Clipper();
  const tree = new PolyTree64();
  clipper.addSubject(toPaths(subject));
  clipper.addClip(toPaths(cutter));
  if (!clipper.execute(type, FillRule.NonZero, tree)) refuseCut();
  return collect(tree, []);
}

/** Gives up on a cut whose geometry cannot be resolved. */
export function refuseCut(): never {
  throw new RangeError('The cut gives no valid outline, so nothing was changed; move it slightly.');
}

/** All that any of the rings cover. */
export const union = (rings: readonly Ring[]): Region[] => clip(ClipType.Union, rings, []);

export const intersection = (subject: readonly Ring[], cutter: readonly Ring[]): Region[] =>
  clip(ClipType.Intersection, subject, cutter);

export const difference = (subject: readonly Ring[], cutter: readonly Ring[]): Region[] =>
  clip(ClipType.Difference, subject, cutter);
