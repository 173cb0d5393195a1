import type { Graphics } from 'pixi.js';
import { JointFrame, WrapArea } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { wrappedOffset } from '../wrap/index.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { placementOf } from './placement.ts';

const ANCHOR_RADIUS = 3;
const ORIGIN = { x: 0, y: 0 };

/** Draws each joint's two anchors, a line between them, and a fainter one from each to its body's position. */
export function drawJoints(graphics: Graphics, world: World, joints: Iterable<Entity>): void {
  const color = OVERLAY_COLORS.joint;
  for (const joint of joints) {
    const { a, b, ax, ay, bx, by } = world.get(joint, JointFrame);
    const onA = placementOf(world, a);
    const onB = placementOf(world, b);
    if (!onA || !onB) continue;
    const from = onA({ x: ax, y: ay });
    const to = onB({ x: bx, y: by });
    graphics.poly([onA(ORIGIN), from], false).poly([onB(ORIGIN), to], false);
    graphics.stroke({ color, alpha: 0.4, pixelLine: true });
    const span = wrappedOffset(world.resource(WrapArea), from, to);
    graphics
      .poly([from, { x: from.x + span.x, y: from.y + span.y }], false)
      .stroke({ color, pixelLine: true });
    graphics.circle(from.x, from.y, ANCHOR_RADIUS).circle(to.x, to.y, ANCHOR_RADIUS).fill(color);
  }
}
