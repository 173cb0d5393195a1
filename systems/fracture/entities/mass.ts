/** Shares out the mass of a solid among its fragments. */
import { add, scale } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import { difference, intersection } from '../regions/booleans.ts';
import { type Fragment, fragmentsOf, withoutSlivers } from '../regions/fragments.ts';
import {
  areaOf,
  boundsOf,
  centroidOf,
  type Region,
  type Ring,
  ROUNDING,
  ringAround,
  thicknessOf,
} from '../regions/region.ts';
import type { Material, Part, Solid } from './solid.ts';

/** Mass that lies on top of a fragment's own, where a compound was denser or its parts overlapped. */
export interface Ballast extends Fragment {
  readonly density: number;
}

/** A mass, in units of density times square pixels, and its centre. */
export interface Mass {
  readonly mass: number;
  readonly center: Vector;
}

/** A fragment with its material. */
export interface WeighedFragment extends Fragment, Mass {
  readonly area: number;
  readonly material: Material;
  readonly ballast: readonly Ballast[];
}

/** The most parts that a `Compound` takes. */
const MOST_BALLAST = 256;

/** Several masses as one. */
export function totalOf(masses: readonly Mass[]): Mass {
  const mass = masses.reduce((sum, each) => sum + each.mass, 0);
  const moment = masses.reduce((sum, each) => add(sum, each.center, each.mass), { x: 0, y: 0 });
  return { mass, center: scale(moment, 1 / mass) };
}

const massOf = (rings: readonly Ring[], density: number): Mass => ({
  mass: areaOf(rings) * density,
  center: centroidOf(rings),
});

/** Where a solid's centre of mass lies in its own frame. */
export const centerOfMass = ({ parts }: Solid): Vector =>
  totalOf(parts.map(({ rings, material }) => massOf(rings, material.density))).center;

/** For each part, the share of a region that it is the first to cover, and the share that earlier parts cover too. */
function sharesOf(parts: readonly Part[], region: Region) {
  const covered: Ring[] = [];
  return parts.flatMap(({ rings, material }) => {
    const inside = intersection(rings, region).flat();
    if (inside.length === 0) return [];
    const share = { material, first: difference(inside, covered), again: intersection(inside, covered) };
    covered.push(...inside);
    return [{ ...share, area: areaOf(share.first.flat()) }];
  });
}

/** Whether a region is only what rounding leaves where two parts meet. */
const isSeam = (region: Region): boolean => thicknessOf(region) < 4 * ROUNDING;

/** Ballast for a share of a fragment. Physics takes no sliver, so the mass of one goes to a small square at its centre. */
function ballastFor(share: Region, density: number, fragment: Region, minThickness: number): Ballast[] {
  const solidsOf = (regions: Region[]): Fragment[] =>
    fragmentsOf(withoutSlivers(regions, minThickness), minThickness);
  const solids = solidsOf([share]);
  if (solids.length > 0) return solids.map((each) => ({ ...each, density }));
  if (isSeam(share)) return [];
  const square = ringAround(boundsOf([[centroidOf(share)]]), 3 * minThickness);
  return solidsOf(intersection(fragment, [square]))
    .slice(0, 1)
    .map((each) => ({ ...each, density: (density * areaOf(share)) / areaOf(each.region) }));
}

/** The material of a fragment of several parts, and the ballast that keeps each part's mass where it was. */
function blend(parts: readonly Part[], { region }: Fragment, minThickness: number) {
  const shares = sharesOf(parts, region);
  const main = shares.reduce((most, share) => (share.area > most.area ? share : most));
  const visible = shares.filter((share) => share === main || !share.first.every(isSeam));
  const base = Math.min(...visible.map(({ material }) => material.density));
  const ballastOf = (regions: Region[], density: number): Ballast[] =>
    density > base * 1e-6 ? regions.flatMap((share) => ballastFor(share, density, region, minThickness)) : [];
  const all = shares.flatMap(({ material: { density }, first, again }) => [
    ...ballastOf(first, density - base),
    ...ballastOf(again, density),
  ]);
  const ballast = all.slice(0, MOST_BALLAST);
  // What the ballast is short or over, because slivers were dropped or filled, is spread evenly.
  const mass = shares.reduce(
    (sum, { material, area, again }) => sum + (area + areaOf(again.flat())) * material.density,
    0,
  );
  const placed = ballast.reduce((sum, each) => sum + areaOf(each.region) * each.density, 0);
  const even = (mass - placed) / areaOf(region);
  return {
    material: { ...main.material, density: Math.abs(even / base - 1) > 0.0005 && even > 0 ? even : base },
    ballast,
  };
}

/** Gives a fragment the material and mass that its part of the solid had. */
export function weigh({ parts, body }: Solid, fragment: Fragment, minThickness: number): WeighedFragment {
  const { material, ballast } =
    body && parts.length > 1
      ? blend(parts, fragment, minThickness)
      : { material: parts[0].material, ballast: [] };
  const { region, points } = fragment;
  const extra = ballast.map((each) => massOf(each.region, each.density));
  const { mass, center } = totalOf([massOf(region, material.density), ...extra]);
  return { region, points, mass, center, area: areaOf(region), material, ballast };
}
