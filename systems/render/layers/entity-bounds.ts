import { Bounds, Matrix } from 'pixi.js';
import { Position, Rotation, Scale } from '../../../components/index.ts';
import { type Entity, slotOf, type World } from '../../../src/index.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Pipeline } from '../pipelines/pipeline.ts';
import type { Poses } from '../poses/poses.ts';
import type { Attachments } from './attachments.ts';
import { addShapeBounds } from './shape-bounds.ts';

/** Works out an entity's matrix and bounds on its layer, as it is drawn. */
export class EntityBounds {
  readonly #world: World;
  readonly #poses: Poses;
  readonly #pipelines: readonly Pipeline[];
  readonly #drawn: DrawnEntities;
  readonly #attachments: Attachments;
  readonly #pose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };
  readonly #matrix = new Matrix();
  readonly #local = new Bounds();

  constructor(
    world: World,
    poses: Poses,
    pipelines: readonly Pipeline[],
    drawn: DrawnEntities,
    attachments: Attachments,
  ) {
    this.#world = world;
    this.#poses = poses;
    this.#pipelines = pipelines;
    this.#drawn = drawn;
    this.#attachments = attachments;
  }

  matrix(entity: Entity, out: Matrix): Matrix {
    this.#readPose(entity);
    const { x, y, angle, scaleX, scaleY } = this.#pose;
    return out.setTransform(x, y, 0, 0, scaleX, scaleY, angle, 0, 0);
  }

  bounds(entity: Entity, out: Bounds): Bounds {
    const slot = slotOf(entity);
    const matrix = this.matrix(entity, this.#matrix);
    const pipeline: Pipeline | undefined = this.#pipelines[this.#drawn.pipelines[slot]];
    out.clear();
    if (pipeline?.localBounds && this.#world.has(entity, pipeline.components[this.#drawn.forms[slot]])) {
      pipeline.localBounds(slot, this.#local.clear());
      add(out, this.#local, matrix);
    } else {
      addShapeBounds(this.#world, entity, matrix, out);
    }
    const attachment = this.#attachments.of(entity)[0]?.parent;
    if (attachment) add(out, attachment.getLocalBounds(), matrix);
    if (out.isEmpty()) out.set(matrix.tx, matrix.ty, matrix.tx, matrix.ty);
    return out;
  }

  /** As last drawn or, if the entity is new or has been set elsewhere since, as it will be. */
  #readPose(entity: Entity): void {
    const [world, poses, pose, slot] = [this.#world, this.#poses, this.#pose, slotOf(entity)];
    const { x, y } = world.get(entity, Position);
    const { floats } = poses.newer.texture;
    if (floats[slot * 4] === x && floats[slot * 4 + 1] === y) {
      poses.read(slot, pose);
      return;
    }
    const scale = world.has(entity, Scale) ? world.get(entity, Scale) : { x: 1, y: 1 };
    const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
    Object.assign(pose, { x, y, angle, scaleX: scale.x, scaleY: scale.y });
  }
}

function add(bounds: Bounds, local: Bounds, matrix: Matrix): void {
  if (!local.isEmpty()) bounds.addFrame(local.minX, local.minY, local.maxX, local.maxY, matrix);
}
