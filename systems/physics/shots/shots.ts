import { Body, Position, Projectile, Rotation, Velocity } from '../../../components/index.ts';
import { type Entity, Local, type Query, type World, wrapAngle } from '../../../src/index.ts';
import { storeOf } from '../../../src/plugin-kit/index.ts';
import { lapOf, wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder } from '../queries/body-finder.ts';
import { Sweep } from '../queries/bounds-tree.ts';
import { lapsAlong, MAX_LAPS } from '../queries/search-laps.ts';
import { Flight, type Strike } from './flight.ts';
import { OccupancyGrid } from './occupancy-grid.ts';
import { ProjectileHit } from './projectile-hit.ts';

/** Numbers for each slot: x, y, angle, the entity, as the slot may change hands, and which call of `aim` wrote them. */
const ROW = 5;
/** Cells of the grid in a metre. The smallest bodies that engines handle well are about one cell across. */
const CELLS_PER_METER = 6;
/** The grid is used when it has at most this many cells to mark for each shot. Past that, the tree alone is quicker. */
const CELLS_PER_SHOT = 24;

/**
 * Flies shots, in two parts: one on each side of motion and physics. The second sets each shot's pose from where
 * the first saw it, so a shot moves once whether or not `motion()` has moved it in between.
 */
export class Shots {
  readonly #world: World;
  readonly #finder: BodyFinder;
  readonly #query: Query;
  readonly #stores;
  readonly #grid: OccupancyGrid;
  readonly #sweep = new Sweep();
  readonly #flight = new Flight();
  #starts = new Float64Array(0);
  #aimCount = 0;
  #isAimed = false;

  constructor(world: World, finder: BodyFinder, pixelsPerMeter: number) {
    this.#world = world;
    this.#finder = finder;
    this.#query = world.query({ all: [Projectile, Position, Velocity], none: [Body, Local] });
    this.#stores = {
      position: storeOf(world, Position),
      rotation: storeOf(world, Rotation),
      velocity: storeOf(world, Velocity),
      projectile: storeOf(world, Projectile),
    };
    this.#grid = new OccupancyGrid(finder.area, pixelsPerMeter / CELLS_PER_METER);
  }

  /** Notes where the shots and the bodies are, before anything moves them in this step. */
  aim(): void {
    const world = this.#world;
    const { slots } = this.#query;
    this.#isAimed = false;
    if (slots.length === 0) return;
    this.#finder.startTravel();
    this.#isAimed = true;
    const aimCount = ++this.#aimCount;
    if (this.#starts.length < world.extent * ROW) this.#starts = new Float64Array(2 * world.extent * ROW);
    const starts = this.#starts;
    const { position, rotation } = this.#stores;
    const { x, y } = position.columns;
    const { angle } = rotation.columns;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      starts[slot * ROW] = x[slot];
      starts[slot * ROW + 1] = y[slot];
      starts[slot * ROW + 2] = rotation.has(slot) ? angle[slot] : 0;
      starts[slot * ROW + 3] = Number(world.entityAt(slot));
      starts[slot * ROW + 4] = aimCount;
    }
  }

  /** Moves each shot that `aim` saw, as far as the first body in its way, and emits the hits. */
  fly(dt: number): void {
    if (!this.#isAimed) return;
    const finder = this.#finder;
    finder.refresh();
    this.#grid.fill(finder.tree, this.#query.size * CELLS_PER_SHOT);
    const hits = this.#move(dt).sort((a, b) => a.time - b.time);
    finder.endTravel();
    for (const { projectile, target, point, normal } of hits) {
      this.#world.emit(ProjectileHit, { projectile, target, point: wrapPoint(finder.area, point), normal });
    }
  }

  #move(dt: number): (Strike & { projectile: Entity })[] {
    const world = this.#world;
    const { area } = this.#finder;
    const { slots } = this.#query;
    const starts = this.#starts;
    const sweep = this.#sweep;
    const grid = this.#grid;
    const { position, rotation, velocity, projectile } = this.#stores;
    const { x, y } = position.columns;
    const { x: speedX, y: speedY, angular } = velocity.columns;
    const { radius } = projectile.columns;
    const hits: (Strike & { projectile: Entity })[] = [];
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const at = slot * ROW;
      if (starts[at + 3] !== Number(world.entityAt(slot)) || starts[at + 4] !== this.#aimCount) continue;
      sweep.x = starts[at];
      sweep.y = starts[at + 1];
      sweep.dx = speedX[slot] * dt;
      sweep.dy = speedY[slot] * dt;
      sweep.reachX = radius[slot];
      sweep.reachY = radius[slot];
      let endX = sweep.x + sweep.dx;
      let endY = sweep.y + sweep.dy;
      const strike = grid.isClear(sweep) ? undefined : this.#firstStrike(slot);
      if (strike) {
        hits.push({ ...strike, projectile: world.entityAt(slot) });
        endX = strike.rest.x;
        endY = strike.rest.y;
      }
      x[slot] = endX - lapOf(endX, area.x, area.width) * area.width;
      y[slot] = endY - lapOf(endY, area.y, area.height) * area.height;
      if (angular[slot] === 0 || !rotation.has(slot)) continue;
      rotation.columns.angle[slot] = wrapAngle(starts[at + 2] + angular[slot] * dt);
      rotation.markChanged(slot);
    }
    position.markAllChanged(this.#query);
    return hits;
  }

  /** For the shot whose path is in `#sweep`. */
  #firstStrike(slot: number): Strike | undefined {
    const sweep = this.#sweep;
    if (!Number.isFinite(sweep.x + sweep.y + sweep.dx + sweep.dy + sweep.reachX)) return undefined;
    const { area } = this.#finder;
    const { mask, ignore } = this.#stores.projectile.columns;
    const flight = this.#flight;
    sweep.x -= lapOf(sweep.x, area.x, area.width) * area.width;
    sweep.y -= lapOf(sweep.y, area.y, area.height) * area.height;
    flight.from.x = sweep.x;
    flight.from.y = sweep.y;
    flight.by.x = sweep.dx;
    flight.by.y = sweep.dy;
    flight.radius = sweep.reachX;
    flight.mask = mask[slot];
    flight.ignore = ignore[slot] as unknown as Entity;
    flight.first = undefined;
    const share = Math.min(1, MAX_LAPS / lapsAlong(area, sweep.dx, sweep.dy));
    sweep.dx *= share;
    sweep.dy *= share;
    this.#finder.search(sweep, flight);
    return flight.first;
  }
}
