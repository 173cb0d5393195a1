import { defineResource, type System } from 'bolide';

/**
 * How much the effects may cost. `level` runs up to 1 and scales the number of sparks and shards. The nebula
 * fills many pixels: it goes at the lowest level, and comes back only at the highest.
 */
export const Detail = defineResource('Detail', { level: 1, hasNebula: true }, { local: true });

const LOWEST = 0.2;
/** A frame of more seconds than this is slow: it is under 45 a second. */
const SLOW_FRAME = 1 / 45;
/** The most that one frame counts for, so that a hitch or a hidden tab is not taken for a slow machine. */
const LONGEST_FRAME = 0.1;
/** Change of level in a second. It climbs slowly, so that a machine on the edge does not see-saw. */
const RATE = { down: 0.35, up: 0.05 };

/** Lowers the detail while frames run slow, and raises it again while they do not. */
export const adaptDetail: System = {
  name: 'adapt detail',
  frame({ world, realDt }) {
    const detail = world.resource(Detail);
    const change = Math.min(realDt, LONGEST_FRAME) * (realDt > SLOW_FRAME ? -RATE.down : RATE.up);
    detail.level = Math.max(LOWEST, Math.min(1, detail.level + change));
    if (detail.level === LOWEST) detail.hasNebula = false;
    if (detail.level === 1) detail.hasNebula = true;
  },
};
