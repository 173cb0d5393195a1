import {
  AABB,
  Distance,
  DistanceInput,
  DistanceOutput,
  type Fixture,
  SimplexCache,
  type World,
} from 'planck';
import { bareTouch } from '../engine/bare-touch.ts';
import type { BegunTouch, BodyHandle, Touch } from '../engine/engine.ts';
import { handles } from './handles.ts';

interface Sensor {
  readonly body: BodyHandle;
  readonly mask: number;
  inside: Map<Fixture, BodyHandle>;
}

/** Leaves out the skin that Planck puts round polygons and chains. */
function radiusOf(fixture: Fixture): number {
  return fixture.getType() === 'circle' ? fixture.getShape().getRadius() : 0;
}

/**
 * Finds what sensors overlap as Box2D does: after the step, and whatever the bodies' types. Planck
 * itself looks before the step, and only where one body is dynamic.
 */
export class Sensors {
  private readonly sensors = new Map<Fixture, Sensor>();
  private readonly removed = new Set<Fixture>();
  private readonly input = new DistanceInput();
  private readonly output = new DistanceOutput();

  /** The fixture's own mask must be 0, so that Planck makes no contacts for it. */
  add(fixture: Fixture, body: BodyHandle, mask: number): void {
    this.sensors.set(fixture, { body, mask, inside: new Map() });
  }

  /** Call it for every fixture that goes, sensor or not. Its touches get no end. */
  remove(fixture: Fixture): void {
    this.sensors.delete(fixture);
    this.removed.add(fixture);
  }

  /** Appends the touches that began and ended since the last call. */
  update(world: World, begun: BegunTouch[], ended: Touch[]): void {
    for (const [fixture, sensor] of this.sensors) {
      const before = sensor.inside;
      sensor.inside = this.#find(world, fixture, sensor);
      for (const [other, body] of sensor.inside) {
        if (!before.delete(other)) begun.push(bareTouch(sensor.body, body, true));
      }
      for (const [other, body] of before) {
        if (!this.removed.has(other)) ended.push({ a: sensor.body, b: body, sensor: true });
      }
    }
    if (this.removed.size > 0) this.removed.clear();
  }

  #find(world: World, fixture: Fixture, sensor: Sensor): Map<Fixture, BodyHandle> {
    const inside = new Map<Fixture, BodyHandle>();
    for (let child = 0; child < fixture.getShape().getChildCount(); child++) {
      world.queryAABB(fixture.getAABB(child), (other) => {
        const body = handles.get(other.getBody());
        if (body === undefined || body === sensor.body || inside.has(other)) return true;
        const mask = this.sensors.get(other)?.mask ?? other.getFilterMaskBits();
        const meets = mask & fixture.getFilterCategoryBits() && sensor.mask & other.getFilterCategoryBits();
        if (meets && this.#overlaps(fixture, child, other)) inside.set(other, body);
        return true;
      });
    }
    return inside;
  }

  #overlaps(fixture: Fixture, child: number, other: Fixture): boolean {
    const input = this.input;
    input.proxyA.set(fixture.getShape(), child);
    input.transformA.set(fixture.getBody().getTransform());
    input.transformB.set(other.getBody().getTransform());
    for (let part = 0; part < other.getShape().getChildCount(); part++) {
      if (!AABB.testOverlap(fixture.getAABB(child), other.getAABB(part))) continue;
      input.proxyB.set(other.getShape(), part);
      Distance(this.output, new SimplexCache(), input);
      if (this.output.distance < radiusOf(fixture) + radiusOf(other) + 1e-6) return true;
    }
    return false;
  }
}
