import { Body, Character, Position, Velocity } from '../../components/index.ts';
import { Local, type Query, type World } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';

const DYNAMIC = Body.fields.type.indexOf('dynamic');

/** The entities that fields and blasts can move, and the columns to move them by. */
export class Targets {
  /** It also has the static and kinematic bodies, which `isMovedBy` leaves out. */
  readonly query: Query;
  readonly position: ComponentStore<typeof Position.fields>;
  readonly velocity: ComponentStore<typeof Velocity.fields>;
  readonly #world: World;
  readonly #body: ComponentStore<typeof Body.fields>;
  readonly #character: ComponentStore<typeof Character.fields>;

  constructor(world: World) {
    this.#world = world;
    this.query = world.query({ all: [Position], any: [Velocity, Body], none: [Local] });
    this.position = storeOf(world, Position);
    this.velocity = storeOf(world, Velocity);
    this.#body = storeOf(world, Body);
    this.#character = storeOf(world, Character);
  }

  isMovedBy(slot: number, mask: number, shots: boolean): boolean {
    if (!this.#body.has(slot)) return shots;
    const { type, layer } = this.#body.columns;
    return (layer[slot] & mask) !== 0 && (type[slot] === DYNAMIC || this.#character.has(slot));
  }

  /** Adds to a slot's velocity, and then multiplies it by `kept`. */
  accelerate(slot: number, byX: number, byY: number, kept: number): void {
    const { velocity } = this;
    // Physics gives a new body its Velocity only at its first step.
    if (!velocity.has(slot)) this.#world.add(this.#world.entityAt(slot), Velocity());
    const { x, y } = velocity.columns;
    x[slot] = (x[slot] + byX) * kept;
    y[slot] = (y[slot] + byY) * kept;
    velocity.markChanged(slot);
  }
}
