import type { Body, World } from 'planck';
import type { Vector } from '../../../src/index.ts';
import type {
  BodyDefinition,
  BodyHandle,
  BodySettings,
  EngineBodies,
  Moves,
  ShapeDefinition,
} from '../engine/engine.ts';
import { addMove, markAsleep, resetMoves } from '../engine/moves.ts';
import { handles } from './handles.ts';
import type { Planck } from './library.ts';
import { Sensors } from './sensors.ts';
import { inMetres } from './settings.ts';
import { addShapes, type SharedShapes } from './shapes.ts';

const LOOK_FOR_CONTACTS = { m_newFixture: true };

/** Otherwise Planck looks for new neighbours only after the next step. */
export function lookForContacts(world: World): void {
  Object.assign(world, LOOK_FOR_CONTACTS);
}

/** The bodies of a Planck world. */
export class PlanckBodies implements EngineBodies {
  readonly planck: Planck;
  readonly sensors: Sensors;
  private readonly world: World;
  private readonly onRemoved: (handle: BodyHandle) => void;
  private readonly bodies: (Body | undefined)[] = [];
  private readonly wasAwake: boolean[] = [];
  private readonly canSleep: boolean[] = [];
  private readonly free: BodyHandle[] = [];
  private readonly vector = { x: 0, y: 0 };
  private readonly newSleepers: Body[] = [];
  private hasSleepers = false;
  /** Hidden from snapshots, which need not put it back. */
  readonly #shapes: SharedShapes = new WeakMap();

  /** `onRemoved` is told when a body's shapes have gone. */
  constructor(planck: Planck, world: World, onRemoved: (handle: BodyHandle) => void) {
    this.planck = planck;
    this.sensors = new Sensors(planck);
    this.world = world;
    this.onRemoved = onRemoved;
  }

  get count(): number {
    return this.world.getBodyCount();
  }

  /** Planck's body for a handle. */
  get(handle: BodyHandle): Body {
    const body = this.bodies[handle];
    if (!body) throw new Error(`There is no body ${handle} in this Planck world.`);
    return body;
  }

  create({ position, angle, settings, shapes, asleep }: BodyDefinition): BodyHandle {
    const body = this.world.createBody({ type: settings.type, position, angle });
    const handle = this.free.pop() ?? this.bodies.length;
    this.bodies[handle] = body;
    handles.set(body, handle);
    this.configure(handle, settings);
    inMetres(this.planck, () => addShapes(this.planck, body, handle, shapes, this.sensors, this.#shapes));
    if (asleep && settings.canSleep && settings.type !== 'static') {
      body.setAwake(false);
      this.wasAwake[handle] = false;
      this.hasSleepers = true;
      this.newSleepers.push(body);
    }
    return handle;
  }

  destroy(handle: BodyHandle): void {
    this.#remove(handle, (body) => this.world.destroyBody(body));
    this.bodies[handle] = undefined;
    this.free.push(handle);
  }

  setShapes(handle: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    this.#remove(handle, (body) => {
      for (let old = body.getFixtureList(); old; old = body.getFixtureList()) body.destroyFixture(old);
    });
    inMetres(this.planck, () =>
      addShapes(this.planck, this.#wake(handle), handle, shapes, this.sensors, this.#shapes),
    );
  }

  configure(handle: BodyHandle, settings: BodySettings): void {
    const body = this.#wake(handle);
    inMetres(this.planck, () => body.setType(settings.type));
    body.setLinearDamping(settings.linearDamping);
    body.setAngularDamping(settings.angularDamping);
    body.setGravityScale(settings.gravityScale);
    body.setFixedRotation(settings.fixedRotation);
    body.setBullet(settings.bullet);
    this.canSleep[handle] = settings.canSleep;
    this.#allowSleep(handle, body);
  }

  setPose(handle: BodyHandle, x: number, y: number, angle: number): void {
    const body = this.#wake(handle);
    this.#wakeNeighbours(body);
    // A static body does not pass its waking on through joints.
    for (let edge = body.getJointList(); edge; edge = edge.next) edge.other?.setAwake(true);
    inMetres(this.planck, () => body.setTransform(this.#point(x, y), angle));
    this.sensors.notePlaced(body);
    lookForContacts(this.world);
  }

  setVelocity(handle: BodyHandle, x: number, y: number, angular: number): void {
    const body = this.#wake(handle);
    body.setLinearVelocity(this.#point(x, y));
    body.setAngularVelocity(body.isFixedRotation() ? 0 : angular);
    this.#allowSleep(handle, body);
  }

  applyForce(handle: BodyHandle, force: Vector, torque: number, point?: Vector): void {
    const body = this.#wake(handle);
    body.applyForce(force, point ?? body.getWorldCenter());
    body.applyTorque(torque);
  }

  applyImpulse(handle: BodyHandle, impulse: Vector, angular: number, point?: Vector): void {
    const body = this.#wake(handle);
    body.applyLinearImpulse(impulse, point ?? body.getWorldCenter());
    body.applyAngularImpulse(angular);
  }

  mass(handle: BodyHandle): number {
    return this.get(handle).getMass();
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): BodyHandle[] {
    const found = new Set<BodyHandle>();
    this.world.queryAABB(
      { lowerBound: { x: minX, y: minY }, upperBound: { x: maxX, y: maxY } },
      (fixture) => {
        const handle = handles.get(fixture.getBody());
        if (handle !== undefined) found.add(handle);
        return true;
      },
    );
    return [...found];
  }

  /** Call it before a step. Planck wakes a body on finding its neighbours; new sleepers must sleep on. */
  settleSleepers(): void {
    if (this.newSleepers.length === 0) return;
    const asleep = this.newSleepers.splice(0).filter((body) => !body.isAwake());
    (this.world as World & { findNewContacts(): void }).findNewContacts();
    for (const body of asleep) body.setAwake(false);
  }

  /** Lists the bodies that are awake, or were until this step. Planck keeps no list of them, and tells of no waking. */
  readMoves(moves: Moves): void {
    const bodies = this.bodies;
    resetMoves(moves, bodies.length);
    for (let handle = 0; handle < bodies.length; handle++) {
      const body = bodies[handle];
      if (!body) continue;
      const awake = body.isAwake();
      if (!(awake || this.wasAwake[handle]) || body.isStatic()) continue;
      this.wasAwake[handle] = awake;
      const { x, y } = body.getPosition();
      const velocity = body.getLinearVelocity();
      addMove(moves, handle, x, y, body.getAngle(), velocity.x, velocity.y, body.getAngularVelocity());
      if (!awake) markAsleep(moves);
    }
  }

  #wake(handle: BodyHandle): Body {
    const body = this.get(handle);
    body.setAwake(true);
    this.wasAwake[handle] = true;
    return body;
  }

  /** Planck would put a slow kinematic body to sleep, which stops it for good. */
  #allowSleep(handle: BodyHandle, body: Body): void {
    const { x, y } = body.getLinearVelocity();
    const isDriven = body.isKinematic() && (x !== 0 || y !== 0 || body.getAngularVelocity() !== 0);
    body.setSleepingAllowed(this.canSleep[handle] && !isDriven);
  }

  #remove(handle: BodyHandle, action: (body: Body) => void): void {
    const body = this.get(handle);
    for (let edge = body.getContactList(); edge; edge = edge.next) {
      if (edge.contact.isTouching()) edge.other?.setAwake(true);
    }
    this.#wakeNeighbours(body);
    for (let shape = body.getFixtureList(); shape; shape = shape.getNext()) this.sensors.remove(shape);
    action(body);
    this.onRemoved(handle);
  }

  /** A body that was made asleep touches nothing yet, so only this tells it that its support has gone. */
  #wakeNeighbours(body: Body): void {
    if (!this.hasSleepers) return;
    for (let shape = body.getFixtureList(); shape; shape = shape.getNext()) {
      if (shape.isSensor()) continue;
      for (let child = 0; child < shape.getShape().getChildCount(); child++) {
        this.world.queryAABB(shape.getAABB(child), (other) => {
          if (!other.getBody().isAwake()) other.getBody().setAwake(true);
          return true;
        });
      }
    }
  }

  #point(x: number, y: number): Vector {
    this.vector.x = x;
    this.vector.y = y;
    return this.vector;
  }
}
