/**
 * Polygon booleans, by Clipper. `Clipper64` gives the same bits in every JavaScript engine: it uses only the four
 * arithmetic operations, rounding, BigInt and stable sorts. `ClipperD`, offsets and ellipses use `Math.pow` or
 * trigonometry, and must not be used here.
 */
import { Clipper64, ClipType, FillRule, type Path64 } from 'clipper2-ts';
import { GRID, signedArea } from '../../../src/geometry/for-plugins.ts';
import { type Region, type Ring, ringsContain } from './region.ts';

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

const toRing = (path: Path64): Ring => path.map(({ x, y }) => ({ x: x * GRID + 0, y: y * GRID + 0 }));

/**
 * Gives each hole to the smallest outer ring that contains it. Clipper's own `PolyTree64` takes a hole for an outer
 * ring if rounding has moved its corners just outside.
 */
function toRegions(rings: readonly Ring[]): Region[] {
  const regions = rings.filter((ring) => signedArea(ring) > 0).map((outer) => [outer]);
  const holes = rings.filter((ring) => signedArea(ring) < 0);
  if (holes.length === 0) return regions;
  const bySize = regions
    .map((region) => ({ region, area: signedArea(region[0]) }))
    .sort((a, b) => a.area - b.area);
  for (const hole of holes) {
    const least = -signedArea(hole) * 0.99;
    const owner = bySize.find(
      ({ region, area }) => area >= least && hole.every((point) => ringsContain([region[0]], point)),
    );
    owner?.region.push(hole);
  }
  return regions;
}

function clip(type: ClipType, subject: readonly Ring[], cutter: readonly Ring[]): Region[] {
  const clipper = new Clipper();
  const paths: Path64[] = [];
  clipper.addSubject(toPaths(subject));
  clipper.addClip(toPaths(cutter));
  if (!clipper.execute(type, FillRule.NonZero, paths)) refuseCut();
  return toRegions(paths.map(toRing));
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
