import { Body, Position, Rotation, SHAPES, WrapArea } from '../../../components/index.ts';
import {
  cos,
  type Entity,
  Local,
  NO_ENTITY,
  type Query,
  sin,
  type World,
  wrapAngle,
} from '../../../src/index.ts';
import { type ChangeTracker, storeOf, trackChanges } from '../../../src/plugin-kit/index.ts';
import { checkWrapArea, lapOf } from '../../wrap/for-plugins.ts';
import { shortWay } from '../../wrap/index.ts';
import { collidingPartsOf } from '../colliders.ts';
import { BoundsTree, type Sweep } from './bounds-tree.ts';
import { Collider, MARGIN } from './collider.ts';
import { searchLaps } from './search-laps.ts';

/** A body near a sweep. In a wrapping world, its position is that of the lap in which the sweep meets it. */
export class Candidate {
  entity: Entity = NO_ENTITY;
  collider: Collider = new Collider([]);
  x = 0;
  y = 0;
  angle = 0;
  /** How far it has moved and turned since `startTravel`, the short way round. */
  travelX = 0;
  travelY = 0;
  travelAngle = 0;
}

/** Which bodies a search is for, and what to do with each. The candidate is valid only during the call. */
export interface BodyVisitor {
  readonly mask: number;
  readonly ignore: Entity;
  visit(body: Candidate): void;
}

/** A body as the tree last saw it. */
class IndexedBody {
  x = Number.NaN;
  y = 0;
  angle = 0;
  /** The travel in which it was first seen, and the one that the start pose belongs to. */
  addedIn = 0;
  movedIn = 0;
  startX = 0;
  startY = 0;
  startAngle = 0;
  readonly entity: Entity;
  collider: Collider;

  constructor(entity: Entity, collider: Collider) {
    this.entity = entity;
    this.collider = collider;
  }
}

/** In pixels: a path is followed in chords past a turning body, and those may cut a little outside its reach. */
const TURNING_MARGIN = 1;
const NO_TRAVEL = -1;

/**
 * Finds the bodies near a path, from their components. It does no work until it is asked, and then only for the bodies
 * that have changed.
 */
export class BodyFinder {
  readonly area: WrapArea;
  /** By slot: the bounds of each body, which cover all of its way during a travel. */
  readonly tree: BoundsTree = new BoundsTree();
  readonly #world: World;
  readonly #query: Query;
  readonly #stores;
  readonly #reshaped: ChangeTracker;
  readonly #moved: ChangeTracker;
  /** By slot. */
  readonly #bodies: (IndexedBody | undefined)[] = [];
  readonly #candidate = new Candidate();
  readonly #oneSlot = new Int32Array(1);
  #visitor: BodyVisitor | undefined;
  /** The area that the tree was filled for. */
  #placedIn: WrapArea = WrapArea.initial;
  #travelCount = 0;
  /** The number of the running travel. */
  #travel = NO_TRAVEL;

  constructor(world: World) {
    this.area = world.resource(WrapArea);
    this.#world = world;
    this.#query = world.query({ all: [Body, Position], none: [Local] });
    this.#stores = {
      body: storeOf(world, Body),
      position: storeOf(world, Position),
      rotation: storeOf(world, Rotation),
    };
    this.#reshaped = trackChanges(world, [this.#query, ...SHAPES]);
    this.#moved = trackChanges(world, [Position, Rotation]);
  }

  /** Catches up with the components. Call it before a search. */
  refresh(): void {
    const { area } = this;
    const old = this.#placedIn;
    if (area.x !== old.x || area.y !== old.y || area.width !== old.width || area.height !== old.height) {
      checkWrapArea(area);
      this.#placedIn = { ...area };
      this.#reshaped.reset();
    }
    const reshaped = this.#reshaped.take();
    for (let index = 0; index < reshaped.length; index++) this.#reshape(reshaped[index]);
    this.#readPoses(reshaped, true);
    this.#readPoses(this.#moved.take(), false);
  }

  /** Catches up with the pose of one body. Between many single moves, this is cheaper than `refresh`. */
  follow(slot: number): void {
    this.#oneSlot[0] = slot;
    this.#readPoses(this.#oneSlot, false);
  }

  /** From now on, searches find each body anywhere on its way from its present pose, and say how far it has come. */
  startTravel(): void {
    this.#travel = NO_TRAVEL;
    this.refresh();
    this.#travel = ++this.#travelCount;
  }

  /** Ends the travel. Since the last refresh the caller must have moved no body, as its writes are passed over. */
  endTravel(): void {
    this.#travel = NO_TRAVEL;
    this.#moved.skip();
  }

  /** Visits the bodies whose bounds the sweep touches, or only a `stretch` of it, in no defined order. */
  search(sweep: Sweep, visitor: BodyVisitor, stretch?: Sweep): void {
    this.#visitor = visitor;
    searchLaps(this.tree, this.area, sweep, this.#visit, stretch);
  }

  readonly #visit = (slot: number, lapX: number, lapY: number): void => {
    const visitor = this.#visitor as BodyVisitor;
    const body = this.#bodies[slot] as IndexedBody;
    if ((this.#stores.body.columns.layer[slot] & visitor.mask) === 0 || body.entity === visitor.ignore)
      return;
    visitor.visit(this.#candidateOf(body, lapX, lapY));
  };

  #candidateOf(body: IndexedBody, lapX: number, lapY: number): Candidate {
    const { area } = this;
    const candidate = this.#candidate;
    const hasMoved = body.movedIn === this.#travel;
    candidate.entity = body.entity;
    candidate.collider = body.collider;
    candidate.x = body.x + (lapX - lapOf(body.x, area.x, area.width)) * area.width;
    candidate.y = body.y + (lapY - lapOf(body.y, area.y, area.height)) * area.height;
    candidate.angle = body.angle;
    candidate.travelX = hasMoved ? shortWay(body.x - body.startX, area.width) : 0;
    candidate.travelY = hasMoved ? shortWay(body.y - body.startY, area.height) : 0;
    candidate.travelAngle = hasMoved ? wrapAngle(body.angle - body.startAngle) : 0;
    return candidate;
  }

  #reshape(slot: number): void {
    const entity = this.#world.entityAt(slot);
    const bodies = this.#bodies;
    if (!this.#query.has(entity)) {
      if (slot < bodies.length) bodies[slot] = undefined;
      this.tree.delete(slot);
      return;
    }
    while (bodies.length <= slot) bodies.push(undefined);
    const body = bodies[slot];
    const parts = collidingPartsOf(this.#world, entity);
    const collider = body?.collider.isOf(parts) ? body.collider : new Collider(parts);
    if (body?.entity === entity) body.collider = collider;
    else bodies[slot] = Object.assign(new IndexedBody(entity, collider), { addedIn: this.#travel });
  }

  #readPoses(slots: Readonly<Int32Array>, isReshaped: boolean): void {
    if (slots.length === 0) return;
    const bodies = this.#bodies;
    const travel = this.#travel;
    const { position, rotation } = this.#stores;
    const { x, y } = position.columns;
    const angles = rotation.columns.angle;
    for (let index = 0; index < slots.length && slots[index] < bodies.length; index++) {
      const slot = slots[index];
      const body = bodies[slot];
      if (!body) continue;
      const angle = rotation.has(slot) ? angles[slot] : 0;
      if (!isReshaped && x[slot] === body.x && y[slot] === body.y && angle === body.angle) continue;
      if (travel !== NO_TRAVEL && body.movedIn !== travel && body.addedIn !== travel) {
        body.movedIn = travel;
        body.startX = body.x;
        body.startY = body.y;
        body.startAngle = body.angle;
      }
      body.x = x[slot];
      body.y = y[slot];
      body.angle = angle;
      this.#place(slot, this.#candidateOf(body, 0, 0));
    }
  }

  #place(slot: number, body: Candidate): void {
    const { reach, tightBounds } = body.collider;
    const margin = body.travelAngle === 0 ? MARGIN : TURNING_MARGIN;
    let x = body.x - body.travelX / 2;
    let y = body.y - body.travelY / 2;
    let reachX = reach;
    let reachY = reach;
    if (tightBounds && body.travelAngle === 0) {
      const along = cos(body.angle);
      const across = sin(body.angle);
      x += tightBounds.x * along - tightBounds.y * across;
      y += tightBounds.x * across + tightBounds.y * along;
      reachX = tightBounds.reachX * Math.abs(along) + tightBounds.reachY * Math.abs(across);
      reachY = tightBounds.reachX * Math.abs(across) + tightBounds.reachY * Math.abs(along);
    }
    reachX += Math.abs(body.travelX) / 2 + margin;
    reachY += Math.abs(body.travelY) / 2 + margin;
    if (reach > 0 && Number.isFinite(x + y + reachX + body.angle)) this.tree.set(slot, x, y, reachX, reachY);
    else this.tree.delete(slot);
  }
}
