import assert from 'node:assert/strict';
import type { Entity, Vector, World } from 'bolide';
import { Body, Outline, Position } from 'bolide/components';
import { carve, shatter, slice } from 'bolide/fracture';
import { add, outlineFault, polygonCorners } from 'bolide/geometry';
import fc from 'fast-check';
import { allWith, choice, edit, type Feature, pick, vector } from '../feature.ts';

/** An edit that cuts one body, near its position. */
const cut = <Args>(
  fields: { [Field in keyof Args]: fc.Arbitrary<Args[Field]> },
  apply: (world: World, body: Entity, at: Vector, args: Args) => void,
  refusal = /has a Chain|no shape with an area/,
) =>
  edit(
    { ...fields, body: choice, by: vector(12) } as never,
    ({ world }, args: Args & { body: number; by: Vector }) => {
      const body = pick(world, args.body, Body, Position);
      if (world.isAlive(body)) apply(world, body, add(world.get(body, Position), args.by), args);
    },
    { weight: 2, refusal },
  );

const speed = fc.constantFrom(0, 60);

/** Cuts of bodies that may have joints, children, parents, tweens and contacts, and may lie across a wrap edge. */
export const fracture: Feature = {
  edits: {
    slice: cut({ along: vector(9), speed }, (world, body, at, { along, speed }) =>
      slice(world, body, add(at, along, -20), add(at, along, 20), { speed }),
    ),
    shatter: cut({ pieces: fc.integer({ min: 2, max: 5 }), speed }, (world, body, at, { pieces, speed }) =>
      shatter(world, body, { at, pieces, speed }),
    ),
    carve: cut({ radius: fc.constantFrom(3, 10, 40) }, (world, body, at, { radius }) =>
      carve(world, body, polygonCorners({ sides: 6, radius }, at)),
    ),
    badCut: {
      ...cut({}, (world, body, at) => slice(world, body, at, { x: Number.NaN, y: 0 }), /NaN/),
      weight: 1,
    },
  },
  check({ world }) {
    for (const entity of allWith(world, Outline)) {
      assert.equal(outlineFault(world.get(entity, Outline).points), undefined);
    }
  },
};
