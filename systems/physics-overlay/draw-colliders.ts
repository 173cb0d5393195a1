import type { Graphics } from 'pixi.js';
import { Body, Sleeping } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { type Geometry, piecesOf } from '../physics/index.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { type Placement, placementOf } from './placement.ts';

const FILL_ALPHA = 0.25;

function colorOf(world: World, entity: Entity): number {
  const { type, sensor } = world.get(entity, Body);
  if (sensor) return OVERLAY_COLORS.sensor;
  if (type !== 'dynamic') return OVERLAY_COLORS[type];
  return world.has(entity, Sleeping) ? OVERLAY_COLORS.asleep : OVERLAY_COLORS.awake;
}

function drawPiece(graphics: Graphics, piece: Geometry, place: Placement, color: number): void {
  const fill = { color, alpha: FILL_ALPHA };
  const line = { color, pixelLine: true };
  if (piece.kind === 'chain') graphics.poly(piece.points.map(place), piece.loop).stroke(line);
  else if (piece.kind === 'polygon') graphics.poly(piece.corners.map(place)).fill(fill).stroke(line);
  else {
    const middle = place(piece.center);
    const rim = place({ x: piece.center.x + piece.radius, y: piece.center.y });
    graphics.circle(middle.x, middle.y, piece.radius).fill(fill).stroke(line);
    // The spoke shows the circle turning.
    graphics.moveTo(middle.x, middle.y).lineTo(rim.x, rim.y).stroke(line);
  }
}

/** Draws the pieces that each body collides as, in the colour of its state. */
export function drawColliders(graphics: Graphics, world: World, bodies: Iterable<Entity>): void {
  for (const entity of bodies) {
    const place = placementOf(world, entity);
    if (!place) continue;
    const color = colorOf(world, entity);
    for (const piece of piecesOf(world, entity)) drawPiece(graphics, piece, place, color);
  }
}
