import { NO_ENTITY } from 'bolide';
import { Body, Circle, Parent, Position, Scale } from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import fc from 'fast-check';
import { allWith, choice, edit, type Feature, pick, seldom, signed, vector } from '../feature.ts';

/** Children with and without bodies, and parents that are scaled, mirrored or changed. */
export const parents: Feature = {
  plugins: () => [hierarchy()],
  edits: {
    child: edit(
      {
        parent: choice,
        by: vector(30),
        type: fc.constantFrom(null, 'kinematic', 'static'),
        sensor: fc.boolean(),
      },
      ({ world }, { parent, by, type, sensor }) => {
        const entity = pick(world, parent, Position);
        const body = type ? [Position(), Circle(), Body({ type, sensor })] : [];
        if (world.isAlive(entity)) world.spawn(Parent({ entity, ...by }), ...body);
      },
      { weight: 3 },
    ),
    offset: edit({ child: choice, by: vector(30), angle: signed(3) }, ({ world }, { child, by, angle }) => {
      const entity = pick(world, child, Parent);
      if (world.isAlive(entity)) world.set(entity, Parent({ ...by, angle }));
    }),
    scale: edit({ entity: choice, x: fc.constantFrom(-1, 2, 0) }, ({ world }, { entity, x }) => {
      const scaled = pick(world, entity, Position);
      if (world.isAlive(scaled)) world.add(scaled, Scale({ x }));
    }),
    setParent: edit(
      { child: choice, parent: choice, isFreed: seldom },
      ({ world, hierarchy }, { child, parent, isFreed }) => {
        const entity = pick(world, child, Position);
        if (world.isAlive(entity))
          hierarchy.setParent(entity, isFreed ? NO_ENTITY : pick(world, parent, Position));
      },
      { weight: 2, refusal: /cycle|own ancestor|Scale|not alive/ },
    ),
  },
  ask: ({ world, hierarchy }) => allWith(world, Position).map((entity) => hierarchy.childrenOf(entity)),
};
