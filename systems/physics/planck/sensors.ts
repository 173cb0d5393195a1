import type { Body, DistanceInput, DistanceOutput, Fixture, World } from 'planck';
import { bareTouch } from '../engine/bare-touch.ts';
import type { BegunTouch, BodyHandle, Moves, Touch } from '../engine/engine.ts';
import { handles } from './handles.ts';
import type { Planck } from './library.ts';

interface Sensor {
  readonly fixture: Fixture;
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
 * itself looks before the step, and only where one body is dynamic. A sensor is left alone while nothing near it changes.
 */
export class Sensors {
  private readonly sensors = new Map<Fixture, Sensor>();
  /** For each fixture, the sensors that it is inside. */
  private readonly visited = new Map<Fixture, Set<Sensor>>();
  /** What has been made or moved by hand since the last step. */
  private readonly placed = new Set<Fixture>();
  private readonly planck: Planck;
  private readonly input: DistanceInput;
  private readonly output: DistanceOutput;

  constructor(planck: Planck) {
    this.planck = planck;
    this.input = new planck.DistanceInput();
    this.output = new planck.DistanceOutput();
  }

  /** The fixture's own mask must be 0, so that Planck makes no contacts for it. */
  add(fixture: Fixture, body: BodyHandle, mask: number): void {
    this.sensors.set(fixture, { fixture, body, mask, inside: new Map() });
  }

  /** Call it when a body has been given fixtures or a pose. */
  notePlaced(body: Body): void {
    // A sensor that is added later looks at everything around it.
    if (this.sensors.size === 0) return;
    for (let fixture = body.getFixtureList(); fixture; fixture = fixture.getNext()) this.placed.add(fixture);
  }

  /** Call it for every fixture that goes, sensor or not. Its touches get no end. */
  remove(fixture: Fixture): void {
    for (const sensor of this.visited.get(fixture) ?? []) sensor.inside.delete(fixture);
    this.visited.delete(fixture);
    this.placed.delete(fixture);
    const sensor = this.sensors.get(fixture);
    if (!sensor) return;
    for (const other of sensor.inside.keys()) this.#leave(other, sensor);
    this.sensors.delete(fixture);
  }

  /** Appends the touches that began and ended in a step. `bodyOf` finds the bodies of its moves. */
  update(
    world: World,
    moves: Moves,
    bodyOf: (handle: BodyHandle) => Body,
    begun: BegunTouch[],
    ended: Touch[],
  ): void {
    for (const sensor of this.#affected(world, moves, bodyOf)) {
      const before = sensor.inside;
      sensor.inside = this.#find(world, sensor);
      for (const [other, body] of sensor.inside) {
        if (before.delete(other)) continue;
        begun.push(bareTouch(sensor.body, body, true));
        this.visited.set(other, (this.visited.get(other) ?? new Set<Sensor>()).add(sensor));
      }
      for (const [other, body] of before) {
        ended.push({ a: sensor.body, b: body, sensor: true });
        this.#leave(other, sensor);
      }
    }
    if (this.placed.size > 0) this.placed.clear();
  }

  /** The sensors whose overlaps may have changed; or all of them, where that is less work. */
  #affected(world: World, moves: Moves, bodyOf: (handle: BodyHandle) => Body): Iterable<Sensor> {
    if (moves.count + this.placed.size >= this.sensors.size) return this.sensors.values();
    for (let index = 0; index < moves.count; index++) this.notePlaced(bodyOf(moves.bodies[index]));
    const affected = new Set<Sensor>();
    const add = (fixture: Fixture): boolean => {
      const sensor = this.sensors.get(fixture);
      if (sensor) affected.add(sensor);
      return true;
    };
    for (const fixture of this.placed) {
      add(fixture);
      for (const sensor of this.visited.get(fixture) ?? []) affected.add(sensor);
      for (let child = 0; child < fixture.getShape().getChildCount(); child++) {
        world.queryAABB(fixture.getAABB(child), add);
      }
    }
    return affected;
  }

  #leave(fixture: Fixture, sensor: Sensor): void {
    const sensors = this.visited.get(fixture);
    if (sensors?.delete(sensor) && sensors.size === 0) this.visited.delete(fixture);
  }

  #find(world: World, sensor: Sensor): Map<Fixture, BodyHandle> {
    const { fixture } = sensor;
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
      if (!this.planck.AABB.testOverlap(fixture.getAABB(child), other.getAABB(part))) continue;
      input.proxyB.set(other.getShape(), part);
      this.planck.Distance(this.output, new this.planck.SimplexCache(), input);
      if (this.output.distance < radiusOf(fixture) + radiusOf(other) + 1e-6) return true;
    }
    return false;
  }
}
