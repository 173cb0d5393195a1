import { magnitude, rotate, type Vector } from '../../../src/index.ts';
import type { Candidate } from '../queries/body-finder.ts';
import { castCircle } from '../queries/cast.ts';
import type { Travel } from './start-poses.ts';

/** A shot's flight through one step. */
export interface Flight {
  readonly from: Vector;
  readonly by: Vector;
  readonly radius: number;
}

/** A shot meeting a body. */
export interface Strike {
  /** The fraction of the step that had passed. */
  readonly time: number;
  readonly point: Vector;
  readonly normal: Vector;
  /** Where the shot is at the end of the step, having been carried along by the body. */
  readonly rest: Vector;
}

/** In pixels: how far the path may stray from the true curve, as seen from a turning body. */
const TOLERANCE = 0.02;
const MAX_CHORDS = 256;
/** In pixels: a shot comes to rest this far out, so that one which is turned away does not hit again. */
const CLEARANCE = 0.02;

/** The stretch of the step in which a point going `by` from `from` is within `reach` of the origin. */
function timeWithin(from: Vector, by: Vector, reach: number): [number, number] | undefined {
  const length = magnitude(by);
  if (length === 0) return magnitude(from) <= reach ? [0, 1] : undefined;
  const ahead = -(from.x * by.x + from.y * by.y) / length;
  const aside = (from.x * by.y - from.y * by.x) / length;
  const depth = Math.sqrt(reach * reach - aside * aside);
  const enter = Math.max(0, (ahead - depth) / length);
  const leave = Math.min(1, (ahead + depth) / length);
  return enter <= leave ? [enter, leave] : undefined;
}

/**
 * Finds when a shot first meets a body that has come to its present pose by `travel`. Seen from the body, the
 * flight is a curve, which is followed in chords that join end to end: there is no gap to tunnel through.
 */
export function findStrike(
  { from, by, radius }: Flight,
  body: Candidate,
  travel: Travel,
): Strike | undefined {
  const start = { x: from.x - body.x + travel.x, y: from.y - body.y + travel.y };
  const closing = { x: by.x - travel.x, y: by.y - travel.y };
  const reach = body.reach + radius + 1;
  const stretch = timeWithin(start, closing, reach);
  if (!stretch) return undefined;
  const [enter, leave] = stretch;
  const angleAt = (time: number): number => body.angle - travel.angle * (1 - time);
  const seenAt = (time: number): Vector =>
    rotate({ x: start.x + closing.x * time, y: start.y + closing.y * time }, -angleAt(time));

  const turn = Math.abs(travel.angle) * (leave - enter);
  // A chord strays from its curve by an eighth of the curve's second derivative.
  const bend = (turn * (2 * magnitude(closing) * (leave - enter) + turn * reach)) / 8;
  const chords = Math.min(MAX_CHORDS, Math.max(1, Math.ceil(Math.sqrt(bend / TOLERANCE))));
  const timeAt = (chord: number): number => enter + ((leave - enter) * chord) / chords;
  for (let chord = 0; chord < chords; chord++) {
    const a = seenAt(timeAt(chord));
    const b = seenAt(timeAt(chord + 1));
    const impact = castCircle(body.pieces, a, b, radius);
    if (!impact) continue;
    const { fraction } = impact;
    const time = timeAt(chord + fraction);
    const outward = magnitude(impact.normal) > 0 ? impact.normal : { x: 0, y: -1 };
    const normal = rotate(outward, angleAt(time));
    const [depth, clearance] = time > 0 ? [radius, CLEARANCE] : [0, 0];
    const x = a.x + (b.x - a.x) * fraction + outward.x * clearance;
    const y = a.y + (b.y - a.y) * fraction + outward.y * clearance;
    const rest = rotate({ x, y }, body.angle);
    return {
      time,
      point: { x: from.x + by.x * time - normal.x * depth, y: from.y + by.y * time - normal.y * depth },
      normal: { x: normal.x + 0, y: normal.y + 0 },
      rest: { x: body.x + rest.x, y: body.y + rest.y },
    };
  }
  return undefined;
}
