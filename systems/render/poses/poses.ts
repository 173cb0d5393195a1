import { type TextureSource, UniformGroup } from 'pixi.js';
import {
  Parent,
  Position,
  Rotation,
  Teleported,
  TeleportedChildren,
  WrapArea,
} from '../../../components/index.ts';
import { type Entity, type Query, slotOf, type World } from '../../../src/index.ts';
import { BlendedColumn } from './blended-column.ts';
import { Scales } from './scales.ts';

/** Where an entity is drawn. */
export interface DrawnPose {
  x: number;
  y: number;
  angle: number;
  scaleX?: number;
  scaleY?: number;
}

/**
 * Every slot's position, angle and scale after the last two steps, for `poseGlsl` to blend.
 * Only what a step moved is blended. Whatever is new, teleported or moved by a frame is drawn in place.
 */
export class Poses {
  /** What `poseGlsl` reads, for a shader's `resources`. */
  readonly resources: Record<string, TextureSource | UniformGroup>;
  readonly x = new BlendedColumn();
  readonly y = new BlendedColumn();
  readonly scales: Scales;
  readonly #world: World;
  readonly #turning: Query;
  readonly #placed: Query;
  readonly #angle = new BlendedColumn();
  readonly #columns = [this.x, this.y, this.#angle];
  readonly #uniforms = new UniformGroup({
    uOlder: { type: 'vec3<f32>', value: new Float32Array(3) },
    uNewer: { type: 'vec3<f32>', value: new Float32Array(3) },
    uBlend: { type: 'f32', value: 1 },
    uSnapDistance: { type: 'f32', value: 0 },
  });
  #seenRevision = -1;
  /** Whether what is recorded leads up to the world as it is now. */
  #isContinuous = false;

  constructor(world: World) {
    this.#world = world;
    this.#placed = world.query(Position);
    this.#turning = world.query(Rotation);
    this.scales = new Scales(world);
    this.resources = { poseUniforms: this.#uniforms, uScales: this.scales.texture.source };
    for (const side of [0, 1]) {
      this.resources[`uX${side}`] = this.x.textures[side].source;
      this.resources[`uY${side}`] = this.y.textures[side].source;
      this.resources[`uAngle${side}`] = this.#angle.textures[side].source;
    }
  }

  /** Takes in what the step just run did. */
  recordStep(): void {
    this.#rest();
    if (this.#mayHaveMoved()) {
      const { extent } = this.#world;
      const { x, y } = this.#world.readColumns(Position);
      this.x.advance(x, extent);
      this.y.advance(y, extent);
      this.#angle.advance(this.#world.readColumns(Rotation).angle, extent);
    }
    this.scales.recordStep();
    if (!this.#isContinuous) this.#rest();
    this.#isContinuous = true;
  }

  /**
   * Takes in whatever has arrived, jumped or been moved since the last step. Call it once a frame.
   * `isUntouched` promises that no column has been written since that step.
   */
  recordFrame(isUntouched: boolean): void {
    if (!this.#isContinuous) {
      this.recordStep();
    } else if (!isUntouched && this.#mayHaveMoved()) {
      const { x, y } = this.#world.readColumns(Position);
      this.#placeChanged(this.x, x);
      this.#placeChanged(this.y, y);
      this.#placeChanged(this.#angle, this.#world.readColumns(Rotation).angle);
    }
    this.scales.recordFrame();
    this.#placeAll(this.#placed.entered);
    this.#placeAll(this.#world.events(Teleported));
    this.#carryChildren();
  }

  /** The world has been replaced, so nothing is to be blended with what came before. */
  forget(): void {
    this.#isContinuous = false;
  }

  /** Readies the GPU to draw `alpha` of the way from the older step to the newer. */
  upload(alpha: number, snapDistance: number): void {
    const { uniforms } = this.#uniforms;
    for (let i = 0; i < this.#columns.length; i++) {
      const column = this.#columns[i];
      column.upload();
      uniforms.uOlder[i] = column.older;
      uniforms.uNewer[i] = column.newer;
    }
    this.scales.texture.upload();
    uniforms.uBlend = alpha;
    uniforms.uSnapDistance = snapDistance;
  }

  /** Sets `out` to what `poseAt` and `scaleAt` give as of the last `upload`. Without a `Rotation`, the angle is 0. */
  read<Out extends DrawnPose>(slot: number, out: Out): Out {
    const { uBlend, uSnapDistance } = this.#uniforms.uniforms;
    const area = this.#world.resource(WrapArea);
    const moveX = this.x.moveOf(slot, area.width);
    const moveY = this.y.moveOf(slot, area.height);
    const left = moveX * moveX + moveY * moveY < uSnapDistance * uSnapDistance ? 1 - uBlend : 0;
    out.x = this.x.latest(slot) - moveX * left;
    out.y = this.y.latest(slot) - moveY * left;
    const turns = this.#turning.has(this.#world.entityAt(slot));
    out.angle = turns ? this.#angle.latest(slot) - this.#angle.moveOf(slot, 2 * Math.PI) * left : 0;
    out.scaleX = this.scales.at(slot, 0, uBlend);
    out.scaleY = this.scales.at(slot, 1, uBlend);
    return out;
  }

  destroy(): void {
    this.scales.texture.destroy();
    for (const column of this.#columns) column.destroy();
  }

  #rest(): void {
    for (let i = 0; i < this.#columns.length; i++) this.#columns[i].rest();
    this.scales.rest();
  }

  /** Also makes room for any new slots. */
  #mayHaveMoved(): boolean {
    const world = this.#world;
    for (let i = 0; i < this.#columns.length; i++) this.#columns[i].reserve(world.extent);
    const revision = world.revision(Position) + world.revision(Rotation);
    const changed = revision !== this.#seenRevision;
    this.#seenRevision = revision;
    return changed;
  }

  #placeChanged(blended: BlendedColumn, column: Readonly<Float32Array>): void {
    const { extent } = this.#world;
    let slot = blended.findChange(column, 0, extent);
    for (; slot < extent; slot = blended.findChange(column, slot + 1, extent)) this.#place(slot);
  }

  /** A child that is new or has jumped moves as its parent does, so the two are drawn together. */
  #carryChildren(): void {
    const { slots } = this.#world.resource(TeleportedChildren);
    for (let i = 0; i < slots.length; i++) {
      const parent = slotOf(this.#world.readColumns(Parent).entity[slots[i]]);
      this.#place(slots[i]);
      for (let j = 0; j < this.#columns.length; j++) this.#columns[j].carry(slots[i], parent);
    }
  }

  #placeAll(entities: readonly Entity[]): void {
    for (let i = 0; i < entities.length; i++) {
      this.#place(slotOf(entities[i]));
      this.scales.place(slotOf(entities[i]));
    }
  }

  #place(slot: number): void {
    const { x, y } = this.#world.readColumns(Position);
    this.x.place(slot, x[slot]);
    this.y.place(slot, y[slot]);
    this.#angle.place(slot, this.#world.readColumns(Rotation).angle[slot]);
  }
}
