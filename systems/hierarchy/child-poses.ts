import { Parent, Position, Rotation, Scale } from '../../components/index.ts';
import {
  cos,
  type Entity,
  type Query,
  type ReadonlyColumns,
  sin,
  slotOf,
  type World,
  wrapAngle,
} from '../../src/index.ts';

const { fround } = Math;

/** Writes children's poses from their parents'. A column is opened for writing only once a value in it differs. */
export class ChildPoses {
  readonly #world: World;
  readonly #placed: Query;
  readonly #turned: Query;
  readonly #scaled: Query;
  readonly #offset: ReadonlyColumns<typeof Parent.fields>;
  readonly #position: ReadonlyColumns<typeof Position.fields>;
  readonly #rotation: ReadonlyColumns<typeof Rotation.fields>;
  readonly #scale: ReadonlyColumns<typeof Scale.fields>;
  #openPosition: Record<'x' | 'y', Float32Array> | undefined;
  #openAngle: Float32Array | undefined;
  #openScale: Record<'x' | 'y', Float32Array> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.#placed = world.query(Position);
    this.#turned = world.query(Rotation);
    this.#scaled = world.query(Scale);
    this.#offset = world.readColumns(Parent);
    this.#position = world.readColumns(Position);
    this.#rotation = world.readColumns(Rotation);
    this.#scale = world.readColumns(Scale);
  }

  /** Call it before each pass: asking for the columns again is what tells other plugins of the writes. */
  begin(): void {
    this.#openPosition = this.#openAngle = this.#openScale = undefined;
  }

  /** Returns whether the child has moved or turned. */
  pose(child: Entity, parent: Entity): boolean {
    const offset = this.#offset;
    const slot = slotOf(child);
    const from = slotOf(parent);
    const isScaled = this.#scaled.has(parent);
    const scaleX = isScaled ? this.#scale.x[from] : 1;
    const scaleY = isScaled ? this.#scale.y[from] : 1;
    const angle = this.#turned.has(parent) ? this.#rotation.angle[from] : 0;
    const across = offset.x[slot] * scaleX;
    const down = offset.y[slot] * scaleY;
    const c = cos(angle);
    const s = sin(angle);
    const isPlaced = this.#placed.has(parent);
    const x = (isPlaced ? this.#position.x[from] : 0) + across * c - down * s;
    const y = (isPlaced ? this.#position.y[from] : 0) + across * s + down * c;
    // In a mirror, turns go the other way.
    const sum = scaleX * scaleY < 0 ? angle - offset.angle[slot] : angle + offset.angle[slot];
    this.#stretch(child, fround(scaleX * offset.scaleX[slot]), fround(scaleY * offset.scaleY[slot]));
    const hasTurned = this.#turn(child, fround(Math.abs(sum) > Math.PI ? wrapAngle(sum) : sum));
    return this.#move(child, fround(x), fround(y)) || hasTurned;
  }

  #move(child: Entity, x: number, y: number): boolean {
    const slot = slotOf(child);
    if (!this.#placed.has(child)) this.#world.add(child, Position());
    else if (this.#position.x[slot] === x && this.#position.y[slot] === y) return false;
    this.#openPosition ??= this.#world.columns(Position);
    this.#openPosition.x[slot] = x;
    this.#openPosition.y[slot] = y;
    return true;
  }

  #turn(child: Entity, angle: number): boolean {
    if (!this.#turned.has(child)) this.#world.add(child, Rotation());
    if (this.#rotation.angle[slotOf(child)] === angle) return false;
    this.#openAngle ??= this.#world.columns(Rotation).angle;
    this.#openAngle[slotOf(child)] = angle;
    return true;
  }

  #stretch(child: Entity, x: number, y: number): void {
    const slot = slotOf(child);
    if (!this.#scaled.has(child)) {
      // Drawing is cheaper while nothing has a Scale.
      if (x === 1 && y === 1) return;
      this.#world.add(child, Scale());
    }
    if (this.#scale.x[slot] === x && this.#scale.y[slot] === y) return;
    this.#openScale ??= this.#world.columns(Scale);
    this.#openScale.x[slot] = x;
    this.#openScale.y[slot] = y;
  }
}
