import type { WrapArea } from '../../../components/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type {
  BodyHandle,
  EngineInfo,
  EngineSnapshot,
  EngineWorld,
  StepResult,
  TouchPoint,
  WorldDefinition,
} from '../engine/engine.ts';
import { Copies } from './copies.ts';
import { layOut } from './layout.ts';
import { LinkFinder } from './links.ts';
import { MemberMoves } from './member-moves.ts';
import { WrappedBodies } from './wrapped-bodies.ts';
import { WrappedJoints } from './wrapped-joints.ts';

/**
 * Makes any engine world wrap. The engine sees a plane tiled with the area, and a body may lie in any tile, or
 * *lap*. Before each step, bodies that are near each other across an edge are moved into laps where they are side
 * by side. From outside, every body is inside the area.
 */
export class WrappedWorld implements EngineWorld {
  readonly bodies: WrappedBodies;
  readonly joints: WrappedJoints;
  readonly snapshot?: () => EngineSnapshot;
  readonly #inner: EngineWorld;
  readonly #area: WrapArea;
  readonly #copies: Copies;
  readonly #moves: MemberMoves;
  readonly #restoreEmpty: () => void;
  #finder: LinkFinder;

  /** The engine world must be empty. The area is in metres. */
  constructor(inner: EngineWorld, area: WrapArea) {
    this.#inner = inner;
    this.#area = area;
    this.#finder = new LinkFinder(area);
    this.#copies = new Copies(inner, area);
    this.bodies = new WrappedBodies(inner, this.#copies, area, {
      onChange: (member) => this.#finder.noteChange(member),
      onDestroy: (member) => {
        this.#finder.forget(member);
        this.joints.forget(member.handle);
      },
    });
    this.joints = new WrappedJoints(inner, this.bodies, area);
    this.#moves = new MemberMoves(this.bodies, this.#copies, area);
    this.#restoreEmpty = this.#keep();
    const keepInner = inner.snapshot?.bind(inner);
    if (keepInner) this.snapshot = () => this.#keep(keepInner());
  }

  get native(): unknown {
    return this.#inner.native;
  }

  get info(): EngineInfo {
    return this.#inner.info;
  }

  ownerOf(copy: BodyHandle): BodyHandle {
    return this.#copies.ownerOf(copy);
  }

  configure(definition: WorldDefinition): void {
    this.#inner.configure(definition);
  }

  step(dt: number): StepResult {
    this.#arrange(dt);
    this.bodies.flushPushes();
    const result = this.#inner.step(dt);
    const { begun, ended } = this.#copies.report(result);
    const touches = { begun: this.#inside(begun), ended };
    return { moves: this.#moves.gather(result.moves), ...touches };
  }

  touchPoints(): TouchPoint[] {
    return this.#inside(this.#copies.betweenMembers(this.#inner.touchPoints()));
  }

  clear(): void {
    this.#inner.clear();
    this.#restoreEmpty();
  }

  destroy(): void {
    this.#inner.destroy();
  }

  #arrange(dt: number): void {
    const { concerned, links } = this.#finder.find(this.bodies.members, this.joints, dt);
    if (concerned.length === 0) return;
    const joints = this.joints.linksOf(concerned);
    for (const [member, laps] of layOut(concerned, joints, links)) this.#copies.arrange(member, laps);
  }

  #inside<Touch extends TouchPoint>(touches: readonly Touch[]): Touch[] {
    return touches.map((touch) => ({ ...touch, point: wrapPoint(this.#area, touch.point) }));
  }

  #keep(restoreInner?: EngineSnapshot): EngineSnapshot {
    const restores = [this.bodies, this.joints, this.#copies].map((part) => part.snapshot());
    const restoreAll = (): void => {
      restoreInner?.();
      for (const restore of restores) restore();
      this.#finder = new LinkFinder(this.#area);
    };
    return Object.assign(restoreAll, { release: restoreInner?.release });
  }
}
