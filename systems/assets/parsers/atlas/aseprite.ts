import { isObject } from '../../../../src/for-plugins.ts';
import type { Vector } from '../../../../src/index.ts';
import { type Complaints, EVERY_FRAME, MAX_FRAMES, type TimedAnimation } from './atlas-page.ts';

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];
/** What Aseprite gives a new frame. */
const DEFAULT_MILLISECONDS = 100;

interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: string;
  /** How many passes it plays; 0 for no end. Each way of a ping-pong is one. */
  readonly repeat: number;
}

/**
 * An animation for each of Aseprite's tags, and one of every frame if the frames have durations. A faulty tag is left
 * out with a warning, since the frames are of use without it.
 */
export function readTags(
  tags: unknown,
  frames: readonly { name: string; duration: unknown }[],
  { warn }: Complaints,
): Map<string, TimedAnimation> {
  const animations = new Map<string, TimedAnimation>();
  const seconds = frames.map(({ duration }) => {
    const milliseconds = Number(duration);
    return (milliseconds > 0 && milliseconds < Infinity ? milliseconds : DEFAULT_MILLISECONDS) / 1000;
  });
  const add = (name: string, order: number[], ends: boolean): unknown =>
    animations.set(name, {
      frames: order.map((i) => frames[i].name),
      seconds: order.map((i) => seconds[i]),
      ends,
    });

  if (frames.some(({ duration }) => duration !== undefined)) add(EVERY_FRAME, [...frames.keys()], false);
  let room = MAX_FRAMES;
  for (const [index, json] of (Array.isArray(tags) ? tags : []).entries()) {
    const {
      name,
      from,
      to,
      direction = 'forward',
      repeat = 0,
    } = isObject(json) ? json : ({} as Partial<Tag>);
    const tag = {
      name: `${name ?? ''}`,
      from: Number(from),
      to: Number(to),
      direction: `${direction}`,
      repeat: Number(repeat),
    };
    const problem =
      animations.has(tag.name) && tag.name
        ? 'an earlier tag has that name'
        : problemOf(tag, frames.length, room);
    if (problem) {
      warn(`has a tag "${tag.name}" (frameTags[${index}]) that is left out: ${problem}.`);
      continue;
    }
    const order = orderOf(tag);
    room -= order.length;
    add(tag.name, order, tag.repeat > 0);
  }
  return animations;
}

function problemOf(
  { name, from, to, direction, repeat }: Tag,
  count: number,
  room: number,
): string | undefined {
  if (name === '') return 'it needs a name';
  if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to < count)) {
    return `it runs from frame ${from} to ${to}, and the frames are 0 to ${count - 1}. Export with empty frames kept`;
  }
  if (!DIRECTIONS.includes(direction))
    return `its direction is "${direction}", not one of ${DIRECTIONS.join(', ')}`;
  if (!(Number.isInteger(repeat) && repeat >= 0)) return 'its repeat must be a whole number, 0 or more';
  if ((to - from + 1) * (repeat || 2) > room) return `with their repeats, the tags pass ${MAX_FRAMES} frames`;
  return undefined;
}

/** The frames of a tag as they play. A ping-pong shows the frame at which it turns once. */
function orderOf({ from, to, direction, repeat }: Tag): number[] {
  const out = Array.from({ length: to - from + 1 }, (_, i) =>
    direction.endsWith('reverse') ? to - i : from + i,
  );
  const back = out.toReversed();
  const turns = direction.startsWith('pingpong') && out.length > 1;
  if (repeat === 0) return turns ? [...out, ...back.slice(1, -1)] : out;
  const passOf = (pass: number): number[] => (turns && pass > 0 ? (pass % 2 ? back : out).slice(1) : out);
  return Array.from({ length: repeat }, (_, pass) => passOf(pass)).flat();
}

/** Aseprite keeps a pivot in a slice, whose keys each last from their frame on. It counts if only one slice has any. */
export function pivotOfSlices(
  slices: unknown,
): (frame: number, size: { w: number; h: number }) => Vector | undefined {
  const hasPivot = (key: { pivot?: unknown; bounds?: unknown }): boolean =>
    isObject(key?.pivot) && isObject(key.bounds);
  const pivoted = (Array.isArray(slices) ? slices : []).filter(
    (slice) => Array.isArray(slice?.keys) && slice.keys.some(hasPivot),
  );
  const keys: { frame: number; pivot: Vector; bounds: Vector }[] =
    pivoted.length === 1 ? pivoted[0].keys.filter(hasPivot) : [];
  let at = 0;
  // Frames are asked for in order.
  return (frame, { w, h }) => {
    while (keys[at + 1]?.frame <= frame) at++;
    const key = keys[at];
    return key && { x: (key.bounds.x + key.pivot.x) / w, y: (key.bounds.y + key.pivot.y) / h };
  };
}
