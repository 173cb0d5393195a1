// Rapier finds overlaps before it moves the bodies, and never between two static ones. The adapter looks after the step.
import type { Moves } from '../adapter/index.ts';
import { areWithin, forEachNear, worldBounds } from './broad-phase.ts';
import { canMeet } from './filter.ts';
import { ORIGIN } from './frames.ts';
import type { ColliderRecord, Context } from './state.ts';
import type { Touches } from './touches.ts';

/** The sensors whose overlaps may have changed; or all of them, where that is less work. */
function affectedSensors(context: Context, moves: Moves): Iterable<ColliderRecord> {
  const { state } = context;
  const { overlaps, placed } = state;
  if (moves.count + placed.size >= overlaps.size) return overlaps.keys();
  const moved = new Set([...moves.bodies.subarray(0, moves.count), ...placed]);
  const affected = new Set<ColliderRecord>();
  for (const body of moved) {
    const bounds = worldBounds(state, body);
    if (bounds) forEachNear(context, bounds, (collider) => collider.shape.sensor && affected.add(collider));
    for (const sensor of state.visited.get(body) ?? []) if (overlaps.has(sensor)) affected.add(sensor);
  }
  return affected;
}

function findOverlaps(context: Context, sensor: ColliderRecord): ColliderRecord[] {
  const { state } = context;
  const near: ColliderRecord[] = [];
  const bounds = worldBounds(state, sensor.body);
  if (!bounds) return near;
  forEachNear(context, bounds, (other) => {
    if (other.body !== sensor.body && canMeet(sensor.shape, other.shape)) near.push(other);
  });
  return near.filter((other) => areWithin(context, sensor, other, 0));
}

/** Appends the overlaps that began and ended in a step. */
export function updateSensors(context: Context, moves: Moves, { begun, ended }: Touches): void {
  const { state } = context;
  if (state.overlaps.size === 0) return;
  const { visited } = state;
  for (const sensor of affectedSensors(context, moves)) {
    const before = new Set(state.overlaps.get(sensor));
    const now = findOverlaps(context, sensor);
    const a = sensor.body;
    for (const other of now) {
      if (before.delete(other)) continue;
      begun.push({ a, b: other.body, sensor: true, point: ORIGIN, normal: ORIGIN, speed: 0 });
      const others = visited.get(other.body)?.filter((each) => state.overlaps.has(each)) ?? [];
      visited.set(other.body, [...others, sensor]);
    }
    for (const other of before) {
      if (state.collider(other.id) !== other) continue;
      ended.push({ a, b: other.body, sensor: true });
      const sensors = visited.get(other.body) ?? [];
      const place = sensors.indexOf(sensor);
      visited.set(
        other.body,
        sensors.filter((_, index) => index !== place),
      );
    }
    state.overlaps.set(sensor, now);
  }
}
