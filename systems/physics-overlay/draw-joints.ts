import type { Graphics } from 'pixi.js';
import { JointFrame, WrapArea } from '../../components/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../src/index.ts';
import { wrappedOffset } from '../wrap/index.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { poseOf } from './pose-of.ts';

const ANCHOR_RADIUS = 3;

function inWorld(point: Vector, pose: Vector & { angle: number }): Vector {
  const { x, y } = rotate(point, pose.angle);
  return { x: pose.x + x, y: pose.y + y };
}

/** Draws each joint's two anchors, a line between them, and a fainter one from each to its body's position. */
export function drawJoints(graphics: Graphics, world: World, joints: Iterable<Entity>): void {
  const color = OVERLAY_COLORS.joint;
  for (const joint of joints) {
    const { a, b, ax, ay, bx, by } = world.get(joint, JointFrame);
    const onA = poseOf(world, a);
    const onB = poseOf(world, b);
    if (!onA || !onB) continue;
    const from = inWorld({ x: ax, y: ay }, onA);
    const to = inWorld({ x: bx, y: by }, onB);
    graphics.poly([onA, from], false).poly([onB, to], false);
    graphics.stroke({ color, alpha: 0.4, pixelLine: true });
    const span = wrappedOffset(world.resource(WrapArea), from, to);
    graphics
      .poly([from, { x: from.x + span.x, y: from.y + span.y }], false)
      .stroke({ color, pixelLine: true });
    graphics.circle(from.x, from.y, ANCHOR_RADIUS).circle(to.x, to.y, ANCHOR_RADIUS).fill(color);
  }
}
