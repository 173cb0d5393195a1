import { describe } from '../world/plain-data.ts';
import { Priority } from './system.ts';

const { INTERACTION, NORMAL, LOW, UTILITY } = Priority;
const FIRST = Number.MAX_VALUE;
/** The built-in systems that have this priority run in the order of the table, whatever the order of their plugins. */
const LAST = Number.NEGATIVE_INFINITY;

/** When each built-in system runs, first to last. Released games rely on these numbers, so they never change. */
const ORDER = {
  // In a step.
  'physics: swap': FIRST, // A live swap falls between two steps, so its repeat comes before any system has written.
  actions: 1000,
  tweens: LOW + 1,
  'hierarchy.early': LOW + 0.75,
  tilemaps: LOW + 0.6875,
  fields: LOW + 0.625,
  'physics: aim shots': LOW + 0.5,
  motion: LOW,
  physics: LOW,
  characters: LOW - 0.25,
  'physics: fly shots': LOW - 0.5,
  wrap: LOW - 1,
  controller: LOW - 1.5,
  hierarchy: LOW - 2,
  timers: UTILITY - 1000,
  'tweens.end': UTILITY - 1000,
  scenes: LAST,
  origin: LAST,
  'hierarchy.late': LAST,
  'tilemaps.late': LAST,
  'controller.smoothing': LAST,
  'particles.emit': LAST,
  'render.poses': LAST,

  // In a frame.
  input: 1000,
  menus: 999,
  assets: INTERACTION,
  replay: INTERACTION,
  rewind: INTERACTION,
  host: NORMAL,
  'tilemaps.view': UTILITY + 3,
  'hierarchy.view': UTILITY + 2,
  display: UTILITY + 1,
  svg: UTILITY + 1,
  particles: UTILITY + 1,
  'tilemaps.draw': UTILITY + 1,
  lines: UTILITY + 1,
  physicsOverlay: UTILITY + 1,
  'render.animation': UTILITY,
  render: UTILITY,
  'render.textures': UTILITY - 1,
  pointer: UTILITY - 1,
  audio: UTILITY - 1,

  // In both.
  inspector: LAST,
} as const;

/** Smaller than the gap between any two priorities above. */
const NUDGE = 1 / 1024;

/** The name and priority of a built-in system, to spread into it. */
export const builtIn = (name: keyof typeof ORDER): { name: string; priority: number } => ({
  name,
  priority: ORDER[name],
});

export const isBuiltInSystem = (name: string): boolean => Object.hasOwn(ORDER, name);

/** Where a built-in system stands among those that run last; -1 for any other system. */
export const rankAmongLast = (name: string, priority: number): number =>
  priority === LAST ? Object.keys(ORDER).indexOf(name) : -1;

function priorityOf(name: string): number {
  if (isBuiltInSystem(name)) return ORDER[name as keyof typeof ORDER];
  throw new RangeError(
    `No built-in system is named ${describe(name)}; they are: ${Object.keys(ORDER).join(', ')}.`,
  );
}

/**
 * The priority that runs a system just before a built-in one, whether or not the game has that plugin.
 *
 * @example
 * ```ts
 * import { createRuntime, priorityBefore } from 'bolide';
 *
 * const { ticker } = await createRuntime();
 * ticker.add({ name: 'steer', priority: priorityBefore('physics'), step() {} });
 * ```
 */
export function priorityBefore(builtInSystem: string): number {
  const priority = priorityOf(builtInSystem);
  return priority === FIRST ? Infinity : Math.max(priority + NUDGE, -FIRST);
}

/** The priority that runs a system just after a built-in one, whether or not the game has that plugin. */
export const priorityAfter = (builtInSystem: string): number =>
  Math.min(priorityOf(builtInSystem) - NUDGE, FIRST / 2);
