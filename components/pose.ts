import { defineEvent, type Entity, type ValueOf, type Vector, type World } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { perAxis } from './per-axis.ts';
import { notePoseWrite } from './pose-writes.ts';
import { finite } from './rules.ts';

/** Where an entity's centre is, in pixels with y down. */
export const Position = defineComponent('Position', perAxis('f32'), {}, { rules: perAxis(finite) });
export type Position = ValueOf<typeof Position>;

/**
 * How far from the origin a `Position` may be on each axis, in pixels. Within it, a position is exact to 1/128 px.
 * Farther out, slow movement becomes uneven and then stops.
 */
export const MAX_DISTANCE = 100_000;

/** Which way an entity faces, in radians: 0 is +x, and angles grow clockwise. Turning keeps it from -π to π. */
export const Rotation = defineComponent('Rotation', { angle: 'f32' }, {}, { rules: { angle: finite } });
export type Rotation = ValueOf<typeof Rotation>;

/** How fast an entity moves, in pixels a second, and turns, in radians a second. */
export const Velocity = defineComponent(
  'Velocity',
  { x: 'f32', y: 'f32', angular: 'f32' },
  {},
  { rules: { x: finite, y: finite, angular: finite } },
);
export type Velocity = ValueOf<typeof Velocity>;

/** Stretches how an entity is drawn and picked, but not how it collides. A negative factor mirrors it. */
export const Scale = defineComponent(
  'Scale',
  perAxis('f32'),
  { x: 1, y: 1 },
  { cosmetic: true, rules: perAxis(finite) },
);
export type Scale = ValueOf<typeof Scale>;

/** An entity has jumped, so it is to be drawn in place rather than on its way there. */
export const Teleported = defineEvent<Entity>('Teleported', { local: true });

/** Moves an entity in one jump. The movement is not drawn, and a kinematic body pushes nothing on its way. */
export function teleport(world: World, entity: Entity, { x, y }: Vector): void {
  world.set(entity, Position({ x, y }));
  notePoseWrite(world, entity, 'jump');
  world.emit(Teleported, entity);
}
