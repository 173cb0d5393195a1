import {
  cos,
  type Entity,
  magnitude,
  NO_ENTITY,
  rotate,
  sin,
  slotOf,
  type Vector,
} from '../../../src/index.ts';
import type { BodyVisitor, Candidate } from '../queries/body-finder.ts';
import { CircleCast, Point } from '../queries/circle-cast.ts';

/** A shot meeting a body. */
export interface Strike {
  readonly target: Entity;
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

/**
 * Tests a shot's flight through one step against each body that it visits, and keeps the first hit. Seen from a body, the
 * flight is a curve, which is followed in chords that join end to end: there is no gap to tunnel through.
 * One object serves for every shot, so only a strike allocates.
 */
export class HitTest implements BodyVisitor {
  readonly from: Point = new Point();
  readonly by: Point = new Point();
  radius = 0;
  mask = 0;
  ignore: Entity = NO_ENTITY;
  /** The earliest strike so far; of two at once, the one on the lower slot. */
  first: Strike | undefined;
  readonly #cast = new CircleCast();
  /** The flight relative to the centre of the body: where it starts, and how far it goes. */
  readonly #start = new Point();
  readonly #closing = new Point();
  /** The stretch of the step in which the shot is within the body's reach. */
  #enter = 0;
  #leave = 0;
  #chords = 1;
  /** The last angle that a point was turned by, with its cosine and sine. */
  #angle = 0;
  #cos = 1;
  #sin = 0;

  visit(body: Candidate): void {
    if (!this.#approach(body)) return;
    const cast = this.#cast;
    cast.from.radius = this.radius;
    for (let chord = 0; chord < this.#chords; chord++) {
      this.#seeFrom(body, chord, cast.from);
      this.#seeFrom(body, chord + 1, cast.to);
      if (!cast.meets(body.collider)) continue;
      const time = this.#timeAt(chord + cast.fraction);
      const { first } = this;
      if (!first || (time - first.time || slotOf(body.entity) - slotOf(first.target)) < 0)
        this.first = this.#strike(body, time);
      return;
    }
  }

  /** Returns whether the shot comes within the body's reach, and if so divides that stretch into chords. */
  #approach(body: Candidate): boolean {
    const x = this.from.x - body.x + body.travelX;
    const y = this.from.y - body.y + body.travelY;
    const byX = this.by.x - body.travelX;
    const byY = this.by.y - body.travelY;
    const reach = body.collider.reach + this.radius + 1;
    const length = Math.sqrt(byX * byX + byY * byY);
    let enter = 0;
    let leave = 1;
    if (length !== 0) {
      const ahead = -(x * byX + y * byY) / length;
      const aside = (x * byY - y * byX) / length;
      const depth = Math.sqrt(reach * reach - aside * aside);
      enter = Math.max(0, (ahead - depth) / length);
      leave = Math.min(1, (ahead + depth) / length);
    }
    if (!(length === 0 ? Math.sqrt(x * x + y * y) <= reach : enter <= leave)) return false;

    const turn = Math.abs(body.travelAngle) * (leave - enter);
    // A chord strays from its curve by an eighth of the curve's second derivative.
    const bend = (turn * (2 * length * (leave - enter) + turn * reach)) / 8;
    this.#chords = Math.min(MAX_CHORDS, Math.max(1, Math.ceil(Math.sqrt(bend / TOLERANCE))));
    this.#enter = enter;
    this.#leave = leave;
    this.#start.x = x;
    this.#start.y = y;
    this.#closing.x = byX;
    this.#closing.y = byY;
    return true;
  }

  #timeAt(chord: number): number {
    return this.#enter + ((this.#leave - this.#enter) * chord) / this.#chords;
  }

  /** Writes where the shot is at the start of a chord, in the body's frame at that time. */
  #seeFrom(body: Candidate, chord: number, seen: Point): void {
    const time = this.#timeAt(chord);
    const angle = -(body.angle - body.travelAngle * (1 - time));
    if (angle !== this.#angle) {
      this.#angle = angle;
      this.#cos = cos(angle);
      this.#sin = sin(angle);
    }
    const x = this.#start.x + this.#closing.x * time;
    const y = this.#start.y + this.#closing.y * time;
    seen.x = x * this.#cos - y * this.#sin;
    seen.y = x * this.#sin + y * this.#cos;
  }

  #strike(body: Candidate, time: number): Strike {
    const { from, by } = this;
    const { from: a, to: b, fraction, normal: found } = this.#cast;
    const outward = magnitude(found) > 0 ? found : { x: 0, y: -1 };
    const normal = rotate(outward, body.angle - body.travelAngle * (1 - time));
    const [depth, clearance] = time > 0 ? [this.radius, CLEARANCE] : [0, 0];
    const x = a.x + (b.x - a.x) * fraction + outward.x * clearance;
    const y = a.y + (b.y - a.y) * fraction + outward.y * clearance;
    const rest = rotate({ x, y }, body.angle);
    return {
      target: body.entity,
      time,
      point: { x: from.x + by.x * time - normal.x * depth, y: from.y + by.y * time - normal.y * depth },
      normal: { x: normal.x + 0, y: normal.y + 0 },
      rest: { x: body.x + rest.x, y: body.y + rest.y },
    };
  }
}
