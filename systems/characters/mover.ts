import { type Entity, NO_ENTITY } from '../../src/index.ts';
import type { Surface, Surroundings } from './surroundings.ts';

/** A one-way body is solid where its normal has more than this along its solid side, as it is for other bodies. */
const ONE_WAY_FACING = 0.1;
/** A move that goes into a surface by less than this share of its length only brushes it. */
const GLANCING = 0.1;
/** A number this small is rounding. */
export const TINY = 1e-6;
/** How often one move may change direction. */
export const MOST_TURNS = 5;

/** What a move ran into. */
export class Contact {
  entity: Entity = NO_ENTITY;
  normalX = 0;
  normalY = 0;
  /** The part of the normal that points up: 1 on a floor, 0 on a wall, -1 on a ceiling. */
  rise = 0;
  /** Of the touching point, along the up direction. */
  height = 0;
  /** Whether the slope is gentle enough to walk on. */
  isFloor = false;
  /** A floor, or the edge of one that a round foot rests on. */
  isGround = false;
  isDynamic = false;
  velocityX = 0;
  velocityY = 0;
}

/**
 * One character while it is moved, and the straight moves that everything else is made of.
 *
 * Its hull is smaller than its shape by `skin`, so it touches a surface when the gap is `skin`. A move is stopped only
 * by what would come within half of that. So the next tile of a floor, wall or ceiling is never in its way.
 */
export class Mover {
  readonly near: Surroundings;
  readonly skin: number;
  /** A character that is deeper than this in a one-way body passes through it. */
  readonly oneWayDepth: number;
  /** Of the last move that was stopped. */
  readonly contact: Contact = new Contact();
  /** How far the last move went. */
  travelled = 0;
  x = 0;
  y = 0;
  velocityX = 0;
  velocityY = 0;
  /** A unit vector. The character's right is (-upY, upX). */
  upX = 0;
  upY = -1;
  /** How far its shape reaches down from its position, and in any direction. */
  footDepth = 0;
  reach = 0;
  stepHeight = 0;
  /** The least `rise` of a floor. */
  floorRise = 0;
  isDropping = false;
  /** Whether it is on its way through some one-way body. */
  isPassing = false;
  /** While something else moves it, what gives way does not stop it. Nor does the body that carries it. */
  isForced = false;
  carrier: Entity = NO_ENTITY;

  constructor(near: Surroundings, pixelsPerMeter: number) {
    this.near = near;
    this.skin = 0.002 * pixelsPerMeter;
    this.oneWayDepth = 0.08 * pixelsPerMeter;
  }

  /** The part of a vector that points up, and the part that points to the character's right. */
  upward(x: number, y: number): number {
    return x * this.upX + y * this.upY;
  }

  rightward(x: number, y: number): number {
    return y * this.upX - x * this.upY;
  }

  /** Whether the latest contact of a one-way surface is on its solid side. */
  facesSolidSide(surface: Surface): boolean {
    const facing = surface.normalX * surface.solidX + surface.normalY * surface.solidY;
    // On the way through one tile of a platform, the corner of the next is no ledge.
    return facing > (this.isPassing && surface.corner >= 0 ? 1 - TINY : ONE_WAY_FACING);
  }

  /** Whether the latest contact of a surface can stop the character. */
  isSolid(surface: Surface): boolean {
    if (!surface.isOneWay) return true;
    const isDroppedThrough = this.isDropping && this.upward(surface.solidX, surface.solidY) > ONE_WAY_FACING;
    return !isDroppedThrough && this.facesSolidSide(surface);
  }

  /** Moves in a straight line. Returns whether something stopped it, which is then in `contact`. */
  advance(dx: number, dy: number): boolean {
    const length = Math.sqrt(dx * dx + dy * dy);
    this.travelled = 0;
    if (length < TINY) return false;
    const headingX = dx / length;
    const headingY = dy / length;
    const distance = this.#cast(headingX, headingY, length);
    const { normalX, normalY } = this.contact;
    const closing = Math.max(TINY, -(normalX * headingX + normalY * headingY));
    this.travelled = distance === Infinity ? length : Math.max(0, distance - this.skin / 2 / closing);
    this.x += headingX * this.travelled;
    this.y += headingY * this.travelled;
    return distance !== Infinity;
  }

  /** Moves, and slides along whatever is in the way. `onContact` is called for each thing that it meets. */
  slide(dx: number, dy: number, onContact?: () => void): void {
    let restX = dx;
    let restY = dy;
    for (let turn = 0; turn < MOST_TURNS && this.advance(restX, restY); turn++) {
      onContact?.();
      const { normalX, normalY } = this.contact;
      const share = 1 - this.travelled / Math.sqrt(restX * restX + restY * restY);
      const into = restX * normalX + restY * normalY;
      restX = (restX - normalX * into) * share;
      restY = (restY - normalY * into) * share;
      // In a corner, sliding on would take it backwards.
      if (restX * dx + restY * dy <= 0) return;
    }
  }

  #cast(headingX: number, headingY: number, length: number): number {
    const { x, y, near, skin } = this;
    const margin = skin / 2;
    near.cover(x, y, length + skin);
    const { surfaces, count } = near;
    let nearest = Infinity;
    for (let index = 0; index < count; index++) {
      const surface = surfaces[index];
      if (!surface.isNear(x + (headingX * length) / 2, y + (headingY * length) / 2, length / 2 + skin))
        continue;
      if (this.isForced && (surface.yields || surface.entity === this.carrier)) continue;
      const gap = surface.measure(x, y) - margin;
      const closing = -(surface.normalX * headingX + surface.normalY * headingY);
      // The surface is convex, so the gap shrinks no faster than it does at the start.
      if (closing < TINY || gap > length * closing || (gap < -TINY && surface.isOneWay)) continue;
      // A body that rests on it or leans on it is never quite level, and must not hold it back.
      if (gap < 0 && surface.isDynamic && closing < GLANCING) continue;
      const distance = gap <= 0 ? 0 : surface.cast(x, y, headingX, headingY, length, margin);
      if (distance === Infinity || distance > nearest + TINY || !this.isSolid(surface)) continue;
      // Two edges of a chain meet at a ledge, and only one of them is a floor.
      if (distance > nearest - TINY && this.contact.isGround) continue;
      nearest = distance;
      this.#touch(surface, this.upward(x + headingX * distance, y + headingY * distance) - this.footDepth);
    }
    return nearest;
  }

  #touch(surface: Surface, footHeight: number): void {
    const { contact } = this;
    contact.entity = surface.entity;
    contact.normalX = surface.normalX;
    contact.normalY = surface.normalY;
    contact.rise = this.upward(surface.normalX, surface.normalY);
    contact.height = this.upward(surface.pointX, surface.pointY);
    contact.isFloor = contact.rise >= this.floorRise;
    contact.isGround =
      contact.isFloor ||
      (contact.rise > 0.01 &&
        contact.height - footHeight <= this.stepHeight + this.skin &&
        this.#isLedge(surface));
    contact.isDynamic = surface.isDynamic;
    contact.velocityX = surface.velocityX;
    contact.velocityY = surface.velocityY;
  }

  /** Whether the contact is at a corner where a floor ends. */
  #isLedge({ corner, corners, bodyRadius }: Surface): boolean {
    if (corner < 0 || bodyRadius > 0) return false;
    const { x, y, count } = corners;
    for (let side = 0; side < 2; side++) {
      const from = (corner + count - side) % count;
      const dx = x[(from + 1) % count] - x[from];
      const dy = y[(from + 1) % count] - y[from];
      if (this.upward(dy, -dx) >= this.floorRise * Math.sqrt(dx * dx + dy * dy)) return true;
    }
    return false;
  }
}
