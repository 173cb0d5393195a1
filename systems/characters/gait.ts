import { clamp } from '../../src/for-plugins.ts';
import { type Entity, NO_ENTITY } from '../../src/index.ts';
import type { PhysicsApi } from '../physics/index.ts';
import { Contact, MOST_TURNS, type Mover, TINY } from './mover.ts';

/** A surface whose normal points down by more than this is a ceiling. */
const CEILING = -0.1;

/** The ways in which a character moves by its own velocity in one step: it walks, flies, or glides if seen from above. */
export class Gait {
  /** What it stands on, after `settle` has returned true. */
  readonly ground: Contact = new Contact();
  /** Sideways speed that it keeps from the platform that it has left. */
  drift = 0;
  wall = 0;
  hitCeiling = false;
  readonly #mover: Mover;
  readonly #physics: PhysicsApi;
  #mostImpulse = 0;
  #pushed: Entity = NO_ENTITY;
  #pushedSpeed = 0;
  /** The height of the point that it stands on, from its position. */
  #support = 0;

  constructor(mover: Mover, physics: PhysicsApi) {
    this.#mover = mover;
    this.#physics = physics;
  }

  /** Starts on another character. */
  reset(mostImpulse: number): void {
    this.#mostImpulse = mostImpulse;
    this.#pushed = NO_ENTITY;
    this.drift = 0;
    this.wall = 0;
    this.hitCeiling = false;
  }

  /** Moves down onto the ground if that is within `reach`, and returns whether it was. Otherwise it stays put. */
  settle(reach: number): boolean {
    const mover = this.#mover;
    const { x, y, upX, upY, skin, contact } = mover;
    const most = reach + 2 * skin;
    let isFound = mover.advance(-upX * most, -upY * most);
    const drop = mover.travelled;
    if (isFound && !contact.isGround) isFound = this.#isPropped();
    // It ignores a drop as small as rounding, so that a character at rest does not move at all.
    const kept = isFound && drop > skin / 5 ? drop : 0;
    mover.x = x - upX * kept;
    mover.y = y - upY * kept;
    if (!isFound) return false;
    const { ground } = this;
    ground.entity = contact.entity;
    ground.normalX = contact.isFloor ? contact.normalX : upX;
    ground.normalY = contact.isFloor ? contact.normalY : upY;
    this.#support = contact.height - mover.upward(mover.x, mover.y);
    return true;
  }

  /** Goes this far to the right along the ground that `settle` found, over slopes and steps. */
  walk(distance: number): void {
    const mover = this.#mover;
    const { contact } = mover;
    const side = Math.sign(distance);
    let { normalX, normalY } = this.ground;
    let rest = Math.abs(distance);
    for (
      let turn = 0;
      turn < MOST_TURNS && mover.advance(-normalY * side * rest, normalX * side * rest);
      turn++
    ) {
      rest -= mover.travelled;
      if (contact.isFloor) {
        ({ normalX, normalY } = contact);
        continue;
      }
      const stepped = this.#stepUp(side, rest);
      if (stepped === 0) {
        // The attempt has overwritten the contact.
        if (mover.advance(-normalY * side * rest, normalX * side * rest)) this.#meetWall(side);
        return;
      }
      rest -= stepped;
      ({ normalX, normalY } = this.ground);
    }
  }

  /** Moves through the air. Returns whether it has landed. */
  fly(dt: number): boolean {
    const mover = this.#mover;
    const { contact, upX, upY } = mover;
    let right = (mover.rightward(mover.velocityX, mover.velocityY) + this.drift) * dt;
    let up = mover.upward(mover.velocityX, mover.velocityY) * dt;
    const isFalling = up <= 0;
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      if (!mover.advance(upX * up - upY * right, upY * up + upX * right)) break;
      const share = 1 - mover.travelled / Math.sqrt(right * right + up * up);
      const { rise, isGround, isFloor } = contact;
      const across = mover.rightward(contact.normalX, contact.normalY);
      right *= share;
      up *= share;
      if (isFalling && isGround) {
        if (!this.settle(0)) break;
        // After a turn, the sideways part comes from sliding down a steep slope.
        if (turn > 0) return true;
        this.walk(right);
        return this.settle(Math.abs(right));
      }
      if (rise < CEILING && up > 0) this.#meetCeiling();
      else if (!isFloor && right * across < 0) {
        // A steep slope stops it as a wall would, or pressing against one would climb it.
        this.#meetWall(Math.sign(right));
        right = 0;
      }
      const into = Math.min(0, right * across + up * rise);
      right -= across * into;
      up -= rise * into;
    }
    return isFalling && this.settle(0);
  }

  /** Moves with no up direction. */
  glide(dt: number): void {
    const mover = this.#mover;
    mover.slide(mover.velocityX * dt, mover.velocityY * dt, this.#meetFromAbove);
  }

  readonly #meetFromAbove = (): void => {
    const { normalX, normalY } = this.#mover.contact;
    this.wall = normalX > 0 ? -1 : 1;
    this.#block(normalX, normalY);
  };

  /** On a surface too steep to stand on: whether a floor or another such surface keeps it from sliding down. */
  #isPropped(): boolean {
    const mover = this.#mover;
    const { contact, skin } = mover;
    const { normalX, normalY } = contact;
    const side = Math.sign(mover.rightward(normalX, normalY));
    if (!mover.advance(-normalY * side * 4 * skin, normalX * side * 4 * skin)) return false;
    return contact.isGround || mover.rightward(contact.normalX, contact.normalY) * side < 0;
  }

  /** Tries up, forward and down. Returns how far forward that took it, or 0 if it is back where it was. */
  #stepUp(side: number, distance: number): number {
    const mover = this.#mover;
    const { x, y, upX, upY, stepHeight, contact } = mover;
    if (stepHeight === 0) return 0;
    const highest = mover.upward(x, y) + this.#support + stepHeight + mover.skin;
    mover.advance(upX * stepHeight, upY * stepHeight);
    const raised = mover.travelled;
    mover.advance(-upY * side * distance, upX * side * distance);
    const forward = mover.travelled;
    const isOnward = forward > Math.min(mover.skin, distance / 2);
    if (isOnward && this.settle(raised) && contact.isGround && contact.height <= highest) return forward;
    mover.x = x;
    mover.y = y;
    return 0;
  }

  #meetWall(side: number): void {
    const { upX, upY } = this.#mover;
    this.wall = side;
    if (this.drift * side > 0) this.drift = 0;
    this.#block(upY * side, -upX * side);
  }

  /** A flat ceiling ends the jump. One that slopes only slows it, and the character slides along. */
  #meetCeiling(): void {
    const mover = this.#mover;
    const { velocityX, velocityY, upX, upY } = mover;
    const before = mover.upward(velocityX, velocityY);
    this.hitCeiling = true;
    this.#block(mover.contact.normalX, mover.contact.normalY);
    const lost = before - Math.max(0, mover.upward(mover.velocityX, mover.velocityY));
    mover.velocityX = velocityX - upX * lost;
    mover.velocityY = velocityY - upY * lost;
  }

  /** Pushes the body that it has met, and keeps only as much velocity against the normal as that body has. */
  #block(normalX: number, normalY: number): void {
    const mover = this.#mover;
    const { entity, isDynamic, velocityX, velocityY } = mover.contact;
    const own = -(mover.velocityX * normalX + mover.velocityY * normalY);
    if (own <= TINY) return;
    let its = -(velocityX * normalX + velocityY * normalY);
    if (isDynamic && own > its && entity !== this.#pushed) {
      const mass = this.#physics.mass(entity);
      const impulse = Math.min(this.#mostImpulse, mass * (own - its));
      if (impulse > 0) this.#physics.applyImpulse(entity, { x: -normalX * impulse, y: -normalY * impulse });
      this.#pushed = entity;
      this.#pushedSpeed = impulse > 0 ? impulse / mass : 0;
    }
    if (entity === this.#pushed) its += this.#pushedSpeed;
    const lost = own - clamp(its, 0, own);
    mover.velocityX += normalX * lost;
    mover.velocityY += normalY * lost;
  }
}
