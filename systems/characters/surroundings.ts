import { Body, Character, OneWay, Rotation, Velocity } from '../../components/index.ts';
import { cos, type Entity, NO_ENTITY, sin, slotOf, type World } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';
import { type BodyFinder, type Hull, Obstacle, ObstacleFinder, Sweep } from '../physics/for-plugins.ts';
import { DYNAMIC, STATIC } from './hold-still.ts';

/**
 * In metres: the gap that a character leaves to a dynamic body. Planck pushes a polygon out to 15 mm, and a character
 * that followed it would drive it along for ever.
 */
const CLEARANCE = 0.018;

/** An obstacle, with what a character needs to know about its body. */
export class Surface extends Obstacle {
  isDynamic = false;
  isStatic = false;
  /** A dynamic body or another character. It gives way, so it never crushes. */
  yields = false;
  isOneWay = false;
  /** The unit vector that a one-way body's solid side faces. */
  solidX = 0;
  solidY = 0;
  velocityX = 0;
  velocityY = 0;
}

/** The surfaces near one character. They are found once, and again only if it leaves the area that was searched. */
export class Surroundings {
  readonly #finder: ObstacleFinder<Surface>;
  readonly #stores;
  readonly #clearance: number;
  readonly #searched = new Sweep();
  readonly #filter = { mask: 0, ignore: NO_ENTITY, accepts: (slot: number): boolean => this.#blocks(slot) };
  #hull: Hull = { corners: [], radius: 0 };
  #layer = 0;

  constructor(world: World, bodies: BodyFinder, pixelsPerMeter: number) {
    this.#clearance = CLEARANCE * pixelsPerMeter;
    this.#finder = new ObstacleFinder(bodies, () => new Surface());
    this.#stores = {
      body: storeOf(world, Body),
      character: storeOf(world, Character),
      oneWay: storeOf(world, OneWay),
      rotation: storeOf(world, Rotation),
      velocity: storeOf(world, Velocity),
    };
  }

  /** The first `count` are in use, until the next call of `cover`. */
  get surfaces(): readonly Surface[] {
    return this.#finder.items;
  }

  get count(): number {
    return this.#finder.count;
  }

  /** Starts on another character. */
  reset(entity: Entity, hull: Hull): void {
    const { layer, mask } = this.#stores.body.columns;
    this.#hull = hull;
    this.#layer = layer[slotOf(entity)];
    this.#filter.mask = mask[slotOf(entity)];
    this.#filter.ignore = entity;
    this.#searched.reachX = -1;
  }

  /** Makes sure that the list has all that the character could touch within `reach` of a position. */
  cover(x: number, y: number, reach: number): void {
    const searched = this.#searched;
    const away = Math.max(Math.abs(x - searched.x), Math.abs(y - searched.y));
    if (away + reach + this.#clearance <= searched.reachX) return;
    searched.x = x;
    searched.y = y;
    searched.reachX = searched.reachY = reach + this.#clearance;
    this.#finder.clear();
    this.#finder.add(this.#hull, searched, this.#filter);
    for (let index = 0; index < this.count; index++) this.#describe(this.surfaces[index]);
  }

  #blocks(slot: number): boolean {
    const { sensor, mask } = this.#stores.body.columns;
    return sensor[slot] === 0 && (mask[slot] & this.#layer) !== 0;
  }

  #describe(surface: Surface): void {
    const { body, character, oneWay, rotation, velocity } = this.#stores;
    const slot = slotOf(surface.entity);
    surface.isDynamic = body.columns.type[slot] === DYNAMIC;
    if (surface.isDynamic) surface.inflate(this.#clearance);
    surface.isStatic = body.columns.type[slot] === STATIC;
    surface.yields = surface.isDynamic || (!surface.isStatic && character.has(slot));
    const moves = !surface.isStatic && velocity.has(slot);
    surface.velocityX = (moves && velocity.columns.x[slot]) || 0;
    surface.velocityY = (moves && velocity.columns.y[slot]) || 0;
    surface.isOneWay = oneWay.has(slot);
    if (!surface.isOneWay) return;
    const x = oneWay.columns.x[slot];
    const y = oneWay.columns.y[slot];
    const length = Math.sqrt(x * x + y * y) || 1;
    const angle = rotation.has(slot) ? rotation.columns.angle[slot] : 0;
    surface.solidX = (x * cos(angle) - y * sin(angle)) / length;
    surface.solidY = (x * sin(angle) + y * cos(angle)) / length;
  }
}
