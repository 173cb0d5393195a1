import { Body, Position, Projectile, Rotation, Velocity } from '../../../components/index.ts';
import { type Entity, Local, type Query, type World, wrapAngle } from '../../../src/index.ts';
import { storeOf } from '../../../src/plugin-kit/index.ts';
import { lapOf } from '../../wrap/for-plugins.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder } from '../queries/body-finder.ts';
import { Sweep } from '../queries/bounds-tree.ts';
import { lapsAlong, MAX_LAPS } from '../queries/search-laps.ts';
import { ProjectileHit } from './hit-event.ts';
import { HitTest, type Strike } from './hit-test.ts';
import { OccupancyGrid } from './occupancy-grid.ts';
import { StartPoses } from './start-poses.ts';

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
  readonly #flight = new HitTest();
  readonly #starts: StartPoses;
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
    this.#starts = new StartPoses(world, this.#query);
    this.#grid = new OccupancyGrid(finder.area, pixelsPerMeter / CELLS_PER_METER);
  }

  /** Notes where the shots and the bodies are, before anything moves them in this step. */
  aim(): void {
    this.#isAimed = false;
    if (this.#query.size === 0) return;
    this.#finder.startTravel();
    this.#starts.record();
    this.#isAimed = true;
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
    const { x: startX, y: startY, hasAll } = starts;
    const wraps = area.width > 0 || area.height > 0;
    const sweep = this.#sweep;
    const grid = this.#grid;
    const { position, rotation, velocity, projectile } = this.#stores;
    const { x, y } = position.columns;
    const { x: speedX, y: speedY, angular } = velocity.columns;
    const { radius } = projectile.columns;
    const hits: (Strike & { projectile: Entity })[] = [];
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (!hasAll && !starts.has(slot)) continue;
      sweep.x = startX[slot];
      sweep.y = startY[slot];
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
      x[slot] = wraps ? endX - lapOf(endX, area.x, area.width) * area.width : endX;
      y[slot] = wraps ? endY - lapOf(endY, area.y, area.height) * area.height : endY;
      if (angular[slot] === 0 || !rotation.has(slot)) continue;
      rotation.columns.angle[slot] = wrapAngle(starts.angle[slot] + angular[slot] * dt);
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
