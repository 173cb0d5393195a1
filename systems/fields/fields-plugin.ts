import { ForceField, Parent, Position, Rotation, WrapArea } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Entity, Local, type Plugin, polar, rotate, slotOf, type World } from '../../src/index.ts';
import type { HierarchyApi } from '../hierarchy/index.ts';
import { shortWay } from '../wrap/index.ts';
import { Targets } from './targets.ts';

/** The share of its full strength that a field has at a distance from its centre. */
function strengthAt({ falloff, radius, innerRadius }: ForceField, distance: number): number {
  if (falloff === 'none' || distance <= innerRadius) return 1;
  if (falloff === 'linear') return radius > 0 ? (radius - distance) / (radius - innerRadius) : 1;
  return (innerRadius * innerRadius) / (distance * distance);
}

function applyField(world: World, source: Entity, targets: Targets, dt: number): void {
  const field = world.get(source, ForceField);
  const { pull, drag, innerRadius, mask, shots } = field;
  const centre = world.get(source, Position);
  const angle = world.has(source, Rotation) ? world.get(source, Rotation).angle : 0;
  const axis = polar(angle);
  const push = rotate({ x: field.pushX, y: field.pushY }, angle);
  const [radius, halfWidth, halfHeight] = [field.radius, field.width / 2, field.height / 2].map(
    (size) => size || Infinity,
  );
  const { width, height } = world.resource(WrapArea);
  const { x, y } = targets.position.columns;
  const { slots } = targets.query;
  const own = slotOf(source);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const toX = shortWay(centre.x - x[slot], width);
    const toY = shortWay(centre.y - y[slot], height);
    const square = toX * toX + toY * toY;
    const isInside =
      square <= radius * radius &&
      Math.abs(toX * axis.x + toY * axis.y) <= halfWidth &&
      Math.abs(toY * axis.x - toX * axis.y) <= halfHeight;
    if (!isInside || slot === own || !targets.isMovedBy(slot, mask, shots)) continue;
    const distance = Math.sqrt(square);
    const seconds = strengthAt(field, distance) * dt;
    const inwards = distance > 0 ? pull / Math.max(distance, innerRadius) : 0;
    const kept = 1 / (1 + drag * seconds);
    targets.accelerate(slot, (toX * inwards + push.x) * seconds, (toY * inwards + push.y) * seconds, kept);
  }
}

/**
 * Makes each `ForceField` change the `Velocity` of what is inside it. It runs after the game's systems, and before
 * physics and `motion()`.
 */
export function fields(): Plugin<'fields', void> {
  return {
    name: 'fields',
    setup({ world, addSystem, findPlugin }) {
      const sources = world.query({ all: [ForceField, Position], none: [Local] });
      const children = world.query({ all: [ForceField, Parent], none: [Local] });
      const targets = new Targets(world);
      addSystem({
        ...builtIn('fields'),
        step({ dt }) {
          if (children.size > 0) findPlugin<HierarchyApi>('hierarchy')?.poseChildren();
          for (const source of sources) applyField(world, source, targets, dt);
        },
      });
    },
  };
}
