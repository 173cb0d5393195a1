import { Body } from '../../../components/index.ts';
import { type Entity, Local, NO_ENTITY, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { BodyError } from '../bodies/body-error.ts';
import type { Joint } from './definition.ts';
import { currentFrame } from './frame.ts';
import { JOINT_KINDS } from './kinds.ts';

/** An entity's joint, if it has one. Throws a `BodyError` if it could join nothing. */
export function readJoint(world: World, entity: Entity): Joint | undefined {
  const [type, second] = JOINT_KINDS.filter(({ component }) => world.has(entity, component));
  if (!type) return undefined;
  const fields = type.read(world, entity);
  const refuse = (fault: string): never => {
    throw new BodyError(
      entity,
      `The ${type.component.name} on entity ${entityLabel(world, entity)} ${fault}.`,
    );
  };
  const sharer = second?.component ?? (world.has(entity, Body) ? Body : undefined);
  if (sharer) refuse(`shares it with a ${sharer.name}; spawn each joint as an entity of its own`);
  if (world.has(entity, Local)) refuse('is Local, yet would pull on the shared simulation; leave out Local');
  for (const end of ['a', 'b'] as const) {
    if (fields[end] === NO_ENTITY) refuse(`has no ${end}; give it two bodies, a and b`);
    if (world.isAlive(fields[end]) && !world.has(fields[end], Body) && !currentFrame(world, entity, fields)) {
      refuse(
        `has entity ${entityLabel(world, fields[end])} as ${end}, which has no Body; give it one, static if it is to stay put`,
      );
    }
  }
  if (fields.a === fields.b) refuse('joins a body to itself; give it two different bodies');
  return { world, entity, type, fields };
}
