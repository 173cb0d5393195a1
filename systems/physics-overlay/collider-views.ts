import { Container, Graphics } from 'pixi.js';
import { Body, Position, Rotation, SHAPES, Sleeping } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import {
  type ChangeTracker,
  type EntityObjects,
  objectPerEntity,
  trackChanges,
} from '../../src/plugin-kit/index.ts';
import { type Geometry, piecesOf } from '../physics/index.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { poseOf } from './pose-of.ts';

const FILL_ALPHA = 0.25;

function colorOf(world: World, entity: Entity): number {
  const { type, sensor } = world.get(entity, Body);
  if (sensor) return OVERLAY_COLORS.sensor;
  if (type !== 'dynamic') return OVERLAY_COLORS[type];
  return world.has(entity, Sleeping) ? OVERLAY_COLORS.asleep : OVERLAY_COLORS.awake;
}

function drawPiece(graphics: Graphics, piece: Geometry, color: number): void {
  const fill = { color, alpha: FILL_ALPHA };
  const line = { color, pixelLine: true };
  if (piece.kind === 'chain') graphics.poly([...piece.points], piece.loop).stroke(line);
  else if (piece.kind === 'polygon')
    graphics
      .poly([...piece.corners])
      .fill(fill)
      .stroke(line);
  else {
    const { center, radius } = piece;
    graphics.circle(center.x, center.y, radius).fill(fill).stroke(line);
    // The spoke shows the circle turning.
    graphics
      .moveTo(center.x, center.y)
      .lineTo(center.x + radius, center.y)
      .stroke(line);
  }
}

/** A `Graphics` for each body, with the pieces that it collides as, in the colour of its state. Moving redraws none. */
export class ColliderViews {
  readonly container: Container = new Container();
  readonly #world: World;
  readonly #views: EntityObjects<Graphics>;
  readonly #poses: ChangeTracker;
  #hasChanged = false;

  constructor(world: World) {
    this.#world = world;
    this.#poses = trackChanges(world, [Position, Rotation]);
    this.#views = objectPerEntity(world, world.query(Body, Position), {
      watch: [Body, Sleeping, ...SHAPES],
      create: () => this.container.addChild(new Graphics()),
      update: (graphics, entity) => {
        const color = colorOf(world, entity);
        graphics.clear();
        for (const piece of piecesOf(world, entity)) drawPiece(graphics, piece, color);
        this.#place(graphics, entity);
      },
      destroy: (graphics) => {
        graphics.destroy();
        this.#hasChanged = true;
      },
    });
  }

  /** Catches up with the world. Returns whether any body has changed. */
  sync(): boolean {
    this.#hasChanged = false;
    this.#views.sync();
    for (const slot of this.#poses.take()) {
      const entity = this.#world.entityAt(slot);
      const graphics = this.#views.get(entity);
      if (graphics) this.#place(graphics, entity);
    }
    return this.#hasChanged;
  }

  #place(graphics: Graphics, entity: Entity): void {
    const pose = poseOf(this.#world, entity);
    this.#hasChanged = true;
    graphics.visible = pose !== undefined;
    if (!pose) return;
    graphics.position.set(pose.x, pose.y);
    graphics.rotation = pose.angle;
  }
}
