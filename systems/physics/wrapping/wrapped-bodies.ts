import type { WrapArea } from '../../../components/index.ts';
import { magnitude, type Vector } from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type {
  BodyDefinition,
  BodyHandle,
  BodySettings,
  EngineBodies,
  EngineWorld,
  ShapeDefinition,
} from '../engine/engine.ts';
import type { Copies } from './copies.ts';
import { buildOf, type Member, settle } from './member.ts';

interface Push {
  readonly member: Member;
  readonly method: 'applyForce' | 'applyImpulse';
  readonly linear: Vector;
  readonly angular: number;
  readonly point: Vector | undefined;
}

interface MemberListener {
  onChange(member: Member): void;
  onDestroy(member: Member): void;
}

/** In seconds: the longest step for which a force's effect on a body's range is foreseen. */
const FORESEEN = 0.05;

/** The bodies of a wrapping world. Each is a member, with one copy or more in the engine. */
export class WrappedBodies implements EngineBodies {
  /** By handle. */
  members: (Member | undefined)[] = [];
  count = 0;
  readonly #inner: EngineWorld;
  readonly #copies: Copies;
  readonly #area: WrapArea;
  readonly #listener: MemberListener;
  /** They wait until the step, when it is known where each body lies and how its mass is shared. */
  readonly #pushes: Push[] = [];

  constructor(inner: EngineWorld, copies: Copies, area: WrapArea, listener: MemberListener) {
    this.#inner = inner;
    this.#copies = copies;
    this.#area = area;
    this.#listener = listener;
  }

  create(definition: BodyDefinition): BodyHandle {
    const position = wrapPoint(this.#area, definition.position);
    const build = buildOf(definition, this.#area);
    const handle = this.#inner.bodies.create({ ...definition, position, shapes: build.shapes });
    const member: Member = {
      handle,
      copies: [{ handle, lapX: 0, lapY: 0 }],
      shares: 1,
      settings: definition.settings,
      build,
      x: position.x,
      y: position.y,
      angle: definition.angle,
      velocityX: 0,
      velocityY: 0,
      angular: 0,
      kick: 0,
    };
    this.members[handle] = member;
    this.#copies.add(member);
    this.count++;
    this.#listener.onChange(member);
    return handle;
  }

  destroy(body: BodyHandle): void {
    const member = this.edit(body);
    this.#copies.strip(member);
    this.#inner.bodies.destroy(body);
    this.members[body] = undefined;
    this.count--;
    this.#listener.onDestroy(member);
  }

  setShapes(body: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    const member = this.edit(body);
    this.#copies.strip(member);
    member.build = buildOf({ ...member, shapes }, this.#area);
    this.#inner.bodies.setShapes(body, member.build.shapes);
  }

  configure(body: BodyHandle, settings: BodySettings): void {
    const member = this.edit(body);
    member.settings = settings;
    for (const { handle } of member.copies) this.#inner.bodies.configure(handle, settings);
  }

  setPose(body: BodyHandle, x: number, y: number, angle: number): void {
    const member = this.edit(body);
    const offset = wrappedOffset(this.#area, member, { x, y });
    settle(member, this.#area, member.x + offset.x, member.y + offset.y);
    member.angle = angle;
    for (const copy of member.copies) this.#copies.pose(member, copy);
  }

  setVelocity(body: BodyHandle, x: number, y: number, angular: number): void {
    const member = this.edit(body);
    member.velocityX = x;
    member.velocityY = y;
    member.angular = angular;
    for (const copy of member.copies) this.#copies.drive(member, copy);
  }

  applyForce(body: BodyHandle, linear: Vector, angular: number, point?: Vector): void {
    this.#push({ member: this.edit(body), method: 'applyForce', linear, angular, point }, FORESEEN);
  }

  applyImpulse(body: BodyHandle, linear: Vector, angular: number, point?: Vector): void {
    this.#push({ member: this.edit(body), method: 'applyImpulse', linear, angular, point }, 1);
  }

  mass(body: BodyHandle): number {
    return this.#inner.bodies.mass(body) * this.at(body).shares;
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): BodyHandle[] {
    const around = (size: number): number[] => (size > 0 ? [-size, 0, size] : [0]);
    const copies = around(this.#area.width).flatMap((x) =>
      around(this.#area.height).flatMap((y) =>
        this.#inner.bodies.inBox(minX + x, minY + y, maxX + x, maxY + y),
      ),
    );
    return [...new Set(copies.map((copy) => this.#copies.ownerOf(copy)))];
  }

  at(body: BodyHandle): Member {
    const member = this.members[body];
    if (!member) throw new Error(`There is no body ${body}; it was destroyed, or never made.`);
    return member;
  }

  /** The member of a body that is about to change. */
  edit(body: BodyHandle): Member {
    const member = this.at(body);
    this.#listener.onChange(member);
    return member;
  }

  /** Hands the waiting pushes to the engine. */
  flushPushes(): void {
    for (const { member, method, linear, angular, point } of this.#pushes.splice(0)) {
      if (this.members[member.handle] !== member) continue;
      const { x, y } = this.#copies.positionOf(member, member.copies[0]);
      const arm = point && wrappedOffset(this.#area, member, point);
      this.#inner.bodies[method](member.handle, linear, angular, arm && { x: x + arm.x, y: y + arm.y });
      member.kick = 0;
    }
  }

  /** Returns a function that puts the members back as they are now. */
  snapshot(): () => void {
    const { count } = this;
    const members = this.members.map((member) => member && { ...member });
    return () => {
      this.members = members.map((member) => member && { ...member });
      this.count = count;
    };
  }

  #push(push: Push, seconds: number): void {
    const mass = this.mass(push.member.handle);
    if (mass > 0) push.member.kick += (magnitude(push.linear) * seconds) / mass;
    this.#pushes.push(push);
  }
}
