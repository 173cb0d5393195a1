import { CharacterFooting } from '../../components/for-plugins.ts';
import { Body, Character, Position, Rotation, Velocity } from '../../components/index.ts';
import { clamp } from '../../src/for-plugins.ts';
import {
  cos,
  type Entity,
  NO_ENTITY,
  type Query,
  sin,
  slotOf,
  type World,
  wrapAngle,
} from '../../src/index.ts';
import { entityLabel, ProblemReporter, storeOf } from '../../src/plugin-kit/index.ts';
import type { Hull } from '../physics/for-plugins.ts';
import { Gravity, type PhysicsApi } from '../physics/index.ts';
import { shortWay } from '../wrap/index.ts';
import { CharacterHulls } from './character-hulls.ts';
import { Gait } from './gait.ts';
import { KINEMATIC } from './hold-still.ts';
import { Mover, TINY } from './mover.ts';
import { isAtopOneWay, notePassing, separate } from './overlaps.ts';
import { carry } from './riding.ts';
import { Surroundings } from './surroundings.ts';

/** In metres a second, as for other bodies. */
const MAX_SPEED = 400;
/** In metres. Ground that moves farther in one step has jumped, and carries nothing. */
const LONGEST_CARRY = 2;
/** Upward speed is a jump only if it is over this share of the sideways speed. Less comes from turning the up direction. */
const LEAST_JUMP = 0.05;

/** Reads each character from its components, moves it, and writes it back. They move one by one, in order of slot. */
export class CharacterSystem {
  readonly #world: World;
  readonly #characters: Query;
  readonly #withoutFooting: Query;
  readonly #physics: PhysicsApi;
  readonly #stores;
  readonly #gravity;
  readonly #hulls: CharacterHulls;
  readonly #mover: Mover;
  readonly #gait: Gait;
  readonly #problems = new ProblemReporter();
  /** The acceleration of the loaded character, against its up direction. */
  #pull = 0;

  constructor(world: World, characters: Query, physics: PhysicsApi) {
    this.#world = world;
    this.#characters = characters;
    this.#withoutFooting = world.query({ all: [Character], none: [CharacterFooting] });
    this.#physics = physics;
    this.#stores = {
      body: storeOf(world, Body),
      character: storeOf(world, Character),
      footing: storeOf(world, CharacterFooting),
      position: storeOf(world, Position),
      rotation: storeOf(world, Rotation),
      velocity: storeOf(world, Velocity),
    };
    this.#gravity = world.resource(Gravity);
    this.#mover = new Mover(
      new Surroundings(world, physics.bodyFinder, physics.pixelsPerMeter),
      physics.pixelsPerMeter,
    );
    this.#hulls = new CharacterHulls(world, characters, this.#mover.skin);
    this.#gait = new Gait(this.#mover, physics);
  }

  step(dt: number): void {
    if (this.#characters.size > 0) this.#moveAll(dt);
    this.#problems.throwNew();
  }

  #moveAll(dt: number): void {
    const world = this.#world;
    const { character, footing, velocity } = this.#stores;
    for (const entity of this.#withoutFooting) {
      if (!this.#characters.has(entity)) continue;
      world.add(entity, CharacterFooting());
      // It may be a copy of another character, with that one's ground.
      world.set(entity, Character({ ground: NO_ENTITY }));
    }
    this.#hulls.refresh();
    this.#physics.bodyFinder.refresh();
    const { slots } = this.#characters;
    // All are carried first, or two riders of one platform would be in each other's way.
    for (let index = 0; index < slots.length; index++) this.#ride(slots[index], dt);
    for (let index = 0; index < slots.length; index++) {
      this.#turn(slots[index], dt);
      if (this.#load(slots[index])) this.#move(slots[index], dt);
    }
    for (const store of [character, footing, velocity]) store.markAllChanged(this.#characters);
  }

  #turn(slot: number, dt: number): void {
    const { body, rotation, velocity } = this.#stores;
    const turn = velocity.columns.angular[slot] * dt;
    const { type, fixedRotation } = body.columns;
    if (turn === 0 || !Number.isFinite(turn) || fixedRotation[slot] || type[slot] !== KINEMATIC) return;
    rotation.columns.angle[slot] = wrapAngle(rotation.columns.angle[slot] + turn);
    rotation.markChanged(slot);
  }

  /** Carries a character as far as its ground has moved since the last step. */
  #ride(slot: number, dt: number): void {
    const { body, character, footing, position, rotation } = this.#stores;
    const { x, y, angle, carryX, carryY } = footing.columns;
    if (!character.columns.grounded[slot]) return;
    carryX[slot] = carryY[slot] = 0;
    const ground = character.columns.ground[slot] as Entity;
    const at = slotOf(ground);
    if (!this.#world.isAlive(ground) || !body.has(at) || !position.has(at)) return;
    const { width, height } = this.#physics.bodyFinder.area;
    let dx = shortWay(position.columns.x[at] - x[slot], width);
    let dy = shortWay(position.columns.y[at] - y[slot], height);
    const turn = (rotation.has(at) ? rotation.columns.angle[at] : 0) - angle[slot];
    if ((dx === 0 && dy === 0 && turn === 0) || !this.#load(slot)) return;
    const mover = this.#mover;
    // The feet go round with the ground, and the character stays upright.
    const armX = shortWay(mover.x - mover.upX * mover.footDepth - x[slot], width);
    const armY = shortWay(mover.y - mover.upY * mover.footDepth - y[slot], height);
    dx += armX * (cos(turn) - 1) - armY * sin(turn);
    dy += armY * (cos(turn) - 1) + armX * sin(turn);
    const isNear = Math.sqrt(dx * dx + dy * dy) <= LONGEST_CARRY * this.#physics.pixelsPerMeter;
    if (!isNear || !carry(mover, ground, dx, dy)) return;
    carryX[slot] = dx / dt;
    carryY[slot] = dy / dt;
    this.#place(slot);
  }

  /** Fills the mover. Returns false, and reports why, if the character cannot be moved. */
  #load(slot: number): boolean {
    const { body, character, position, rotation, velocity } = this.#stores;
    const settings = character.columns;
    const entity = this.#world.entityAt(slot);
    const mover = this.#mover;
    const angle = rotation.columns.angle[slot];
    mover.x = position.columns.x[slot];
    mover.y = position.columns.y[slot];
    mover.velocityX = velocity.columns.x[slot];
    mover.velocityY = velocity.columns.y[slot];
    mover.stepHeight = settings.stepHeight[slot];
    mover.floorRise = settings.topDown[slot] ? Infinity : cos(settings.maxSlope[slot]) - TINY;
    mover.isDropping = settings.dropping[slot] !== 0;
    mover.isPassing = false;
    this.#loadUp(slot);
    if (body.columns.type[slot] !== KINEMATIC)
      return this.#refuse(entity, "its Body is not kinematic; give it Body({ type: 'kinematic' })");
    const motion = mover.x + mover.y + angle + mover.velocityX + mover.velocityY + this.#pull + mover.upX;
    if (!Number.isFinite(motion + mover.stepHeight + settings.snapDistance[slot] + settings.maxSlope[slot]))
      return this.#refuse(
        entity,
        'its pose, Velocity, gravity or a setting is not finite; check what writes them',
      );
    const hull = this.#hulls.of(entity, angle);
    if (!hull)
      return this.#refuse(
        entity,
        'it does not have one convex shape; give it a Capsule, Circle, Box or Polygon',
      );
    this.#loadHull(entity, hull);
    return true;
  }

  #loadUp(slot: number): void {
    const { body, character } = this.#stores;
    const scale = body.columns.gravityScale[slot];
    const gravityX = this.#gravity.x * scale;
    const gravityY = this.#gravity.y * scale;
    const isOwn = character.columns.upX[slot] !== 0 || character.columns.upY[slot] !== 0;
    const x = isOwn ? character.columns.upX[slot] : -gravityX;
    const y = isOwn ? character.columns.upY[slot] : -gravityY;
    const length = Math.sqrt(x * x + y * y);
    this.#mover.upX = length === 0 ? 0 : x / length;
    this.#mover.upY = length === 0 ? -1 : y / length;
    this.#pull = Math.sqrt(gravityX * gravityX + gravityY * gravityY);
  }

  #loadHull(entity: Entity, hull: Hull): void {
    const mover = this.#mover;
    let footDepth = -Infinity;
    let reach = 0;
    for (let at = 0; at < hull.corners.length; at++) {
      const { x, y } = hull.corners[at];
      footDepth = Math.max(footDepth, -mover.upward(x, y));
      reach = Math.max(reach, x * x + y * y);
    }
    mover.footDepth = footDepth + hull.radius + mover.skin;
    mover.reach = Math.sqrt(reach) + hull.radius + mover.skin;
    mover.near.reset(entity, hull);
  }

  #refuse(entity: Entity, fault: string): false {
    this.#problems.report(`Entity ${entityLabel(this.#world, entity)} has a Character, but ${fault}.`);
    return false;
  }

  #move(slot: number, dt: number): void {
    const { character, velocity } = this.#stores;
    const state = character.columns;
    const mover = this.#mover;
    const gait = this.#gait;
    const fastest = MAX_SPEED * this.#physics.pixelsPerMeter;
    mover.velocityX = clamp(mover.velocityX, -fastest, fastest);
    mover.velocityY = clamp(mover.velocityY, -fastest, fastest);
    const stride = (Math.abs(mover.velocityX) + Math.abs(mover.velocityY) + this.#pull * dt) * dt;
    const probe = Math.max(mover.stepHeight, state.snapDistance[slot], 2 * stride);
    mover.near.cover(mover.x, mover.y, stride + probe + 8 * mover.skin);
    gait.reset(state.pushForce[slot] * dt);

    notePassing(mover, dt);
    state.crushed[slot] = Number(!separate(mover, dt));
    let isGrounded = false;
    if (state.topDown[slot]) gait.glide(dt);
    else isGrounded = this.#walkOrFly(slot, dt);

    this.#place(slot);
    velocity.columns.x[slot] = mover.velocityX + 0;
    velocity.columns.y[slot] = mover.velocityY + 0;
    state.wall[slot] = gait.wall;
    state.ceiling[slot] = Number(gait.hitCeiling);
    state.dropping[slot] = Number(mover.isDropping && !isGrounded && isAtopOneWay(mover, dt));
    this.#noteGround(slot, isGrounded);
  }

  /** Returns whether it ends on the ground. */
  #walkOrFly(slot: number, dt: number): boolean {
    const state = this.#stores.character.columns;
    const { carryX, carryY } = this.#stores.footing.columns;
    const mover = this.#mover;
    const gait = this.#gait;
    const wasGrounded = state.grounded[slot] !== 0;
    const speed = mover.rightward(mover.velocityX, mover.velocityY);
    const jumps = mover.upward(mover.velocityX, mover.velocityY) > LEAST_JUMP * Math.abs(speed) + mover.skin;
    const drift = mover.rightward(carryX[slot], carryY[slot]);
    const snap = state.snapDistance[slot];
    let isGrounded: boolean;
    if (wasGrounded && !jumps && gait.settle(snap)) {
      gait.walk(speed * dt);
      // Over a crest, it has gone up one slope while the ground went down the other.
      const crest = 2 * Math.abs(speed) * dt * sin(state.maxSlope[slot]);
      isGrounded = gait.settle(snap > 0 ? Math.max(snap, mover.stepHeight, crest) : 0);
      if (!isGrounded) this.#setUpwardSpeed(0);
    } else {
      // In the step in which it leaves the ground, it has been carried already.
      if (!wasGrounded) gait.drift = drift;
      mover.velocityX -= mover.upX * this.#pull * dt;
      mover.velocityY -= mover.upY * this.#pull * dt;
      isGrounded = gait.fly(dt);
    }
    if (isGrounded) this.#setUpwardSpeed(0);
    else if (wasGrounded) {
      const lift = Math.max(0, mover.upward(carryX[slot], carryY[slot]));
      this.#setUpwardSpeed(mover.upward(mover.velocityX, mover.velocityY) + lift);
      gait.drift = drift;
    }
    return isGrounded;
  }

  #setUpwardSpeed(up: number): void {
    const mover = this.#mover;
    const right = mover.rightward(mover.velocityX, mover.velocityY);
    mover.velocityX = mover.upX * up - mover.upY * right;
    mover.velocityY = mover.upY * up + mover.upX * right;
  }

  #place(slot: number): void {
    const { position } = this.#stores;
    const { x, y } = position.columns;
    if (x[slot] !== Math.fround(this.#mover.x) || y[slot] !== Math.fround(this.#mover.y))
      position.markChanged(slot);
    x[slot] = this.#mover.x;
    y[slot] = this.#mover.y;
    this.#physics.bodyFinder.follow(slot);
  }

  #noteGround(slot: number, isGrounded: boolean): void {
    const { character, footing, position, rotation } = this.#stores;
    const { ground, drift } = this.#gait;
    const state = character.columns;
    const { x, y, angle, carryX, carryY } = footing.columns;
    const at = slotOf(ground.entity);
    state.grounded[slot] = Number(isGrounded);
    state.ground[slot] = isGrounded ? ground.entity : NO_ENTITY;
    state.normalX[slot] = isGrounded ? ground.normalX + 0 : 0;
    state.normalY[slot] = isGrounded ? ground.normalY + 0 : 0;
    x[slot] = isGrounded ? position.columns.x[at] : 0;
    y[slot] = isGrounded ? position.columns.y[at] : 0;
    angle[slot] = isGrounded && rotation.has(at) ? rotation.columns.angle[at] : 0;
    carryX[slot] = isGrounded ? 0 : 0 - this.#mover.upY * drift;
    carryY[slot] = isGrounded ? 0 : this.#mover.upX * drift + 0;
  }
}
