import { CharacterFooting } from '../../components/for-plugins.ts';
import { Burst, CameraLimits, Origin, Position, WrapArea } from '../../components/index.ts';
import { builtIn, unreadEvents } from '../../src/for-plugins.ts';
import { type AnyComponent, Local, type Plugin, type Vector } from '../../src/index.ts';
import type { HierarchyApi } from '../hierarchy/index.ts';
import type { PhysicsApi } from '../physics/index.ts';
import { checkWrapArea } from '../wrap/for-plugins.ts';
import { OriginRequest } from './move-origin.ts';
import { localEntitiesInWorld, shiftEntities } from './shift-entities.ts';

/** Options of {@link origin}. */
export interface OriginOptions {
  /** Components of your own whose fields `x` and `y` are a world position. They move as `Position` does. */
  readonly components?: readonly AnyComponent[];
}

const hasPoint = (component: AnyComponent): boolean =>
  ['x', 'y'].every((axis) => ['f32', 'f64'].includes(component?.fields?.[axis] as string));

/** Moves the origin when `moveOrigin` asks, and keeps `Local` entities in place across loads and rollbacks. */
export function origin(options: OriginOptions = {}): Plugin<'origin', unknown> {
  const { components: own = [] } = options;
  if (!Array.isArray(own) || !own.every(hasPoint)) {
    throw new TypeError(
      'origin() takes a list of components that have the fields x and y, of type f32 or f64.',
    );
  }
  const components = [...new Set([Position, CameraLimits, CharacterFooting, ...own])] as (typeof Position)[];

  return {
    name: 'origin',
    options,
    setup({ world, addSystem, findPlugin, keepState }) {
      const current = world.resource(Origin);
      const request = world.resource(OriginRequest);
      const simulated = world.query({ none: [Local] });
      /** The origin that `Local` entities are measured from. A rollback leaves them alone, so it can differ. */
      let shown: Vector = { ...current };

      const moveSimulation = (by: Vector): void => {
        const area = world.resource(WrapArea);
        const corner = {
          x: area.width > 0 ? area.x - by.x : area.x,
          y: area.height > 0 ? area.y - by.y : area.y,
        };
        checkWrapArea({ ...area, ...corner });
        const hierarchy = findPlugin<HierarchyApi>('hierarchy');
        const edit = (): void => {
          Object.assign(area, corner);
          Object.assign(current, { x: current.x + by.x, y: current.y + by.y });
          shiftEntities(world, [...simulated], components, by);
          // Children round differently in their new places, and physics must not take that for a move.
          hierarchy?.poseBodies();
        };
        hierarchy?.poseBodies();
        const physics = findPlugin<PhysicsApi>('physics');
        if (physics) physics.moveOrigin(by, edit);
        else edit();
      };

      const moveView = (): void => {
        if (current.x === shown.x && current.y === shown.y) return;
        const by = { x: current.x - shown.x, y: current.y - shown.y };
        shown = { ...current };
        shiftEntities(world, localEntitiesInWorld(world), components, by);
        for (const burst of unreadEvents(world, Burst))
          burst.at = { x: burst.at.x - by.x, y: burst.at.y - by.y };
      };

      keepState({ load: moveView });
      addSystem({
        ...builtIn('origin'),
        step() {
          if (request.x !== 0 || request.y !== 0) {
            const by = { ...request };
            Object.assign(request, OriginRequest.initial);
            moveSimulation(by);
          }
          // On a remote client, it is the server that has changed `Origin`.
          moveView();
        },
      });
      return { moveView };
    },
  };
}
