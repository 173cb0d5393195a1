import { Matrix } from 'pixi.js';
import { Emitter, NO_COLOR } from '../../components/index.ts';
import { type Random, TAU } from '../../src/index.ts';
import { DataTexture } from '../render/index.ts';

/** Each shape's number in a record. */
export const SHAPE = Object.fromEntries(Emitter.fields.shape.map((name, index) => [name, index]));
/** A record's last word is a shape in its low bits, and above them one number that the shape needs, in 1024ths. */
export const SHAPE_BITS = 3;
export const DETAIL_UNITS = 1024;

/**
 * Four texels: position and velocity; time of birth, life, drag and angle; gravity, size and last size; colour, last
 * colour, spin and shape.
 */
const WORDS = 16;
const BIRTH = 4;

/** Seconds after which births are counted from a later time, so that 32-bit floats keep ages exact enough. */
const LONGEST_EPOCH = 256;

/** When a particle starts, and how its source is placed and moving then. */
export interface Birth {
  time: number;
  /** From the source's own frame, in which the style's lengths and directions are given, to the layer. */
  readonly frame: Matrix;
  velocityX: number;
  velocityY: number;
}

export const createBirth = (): Birth => ({ time: 0, frame: new Matrix(), velocityX: 0, velocityY: 0 });

/** Particles, oldest first. Each is written once, at its birth: shaders work out the rest from its age. */
export class ParticleRecords {
  readonly texture = new DataTexture(4);
  /** How many records there are. Those of dead particles stay until they are a good share of all. */
  length = 0;
  alive = 0;
  /** The time that births are counted from. */
  epoch = 0;
  #deaths = new Float64Array(256);
  #nextDeath = Infinity;

  add(style: Emitter, birth: Birth, random: Random): void {
    if (this.length === 0) this.epoch = birth.time;
    if (this.length === this.#deaths.length) this.#grow();
    const index = this.length++;
    const { floats, words } = this.texture;
    const at = index * WORDS;
    const { a, b, c, d, tx, ty } = birth.frame;
    // An uneven scale changes a size by the mean of its two factors.
    const growth = Math.sqrt(Math.abs(a * d - b * c));
    const heading = style.direction + style.spread * (random.next() - 0.5);
    const headingX = a * Math.cos(heading) + c * Math.sin(heading);
    const headingY = b * Math.cos(heading) + d * Math.sin(heading);
    const speed = varied(style.speed, style.speedVariation, random);
    const life = varied(style.life, style.lifeVariation, random);
    const size = varied(style.size, style.sizeVariation, random) * growth;
    const away = style.radius * Math.sqrt(random.next());
    const bearing = TAU * random.next();
    const awayX = away * Math.cos(bearing);
    const awayY = away * Math.sin(bearing);

    floats[at] = tx + a * awayX + c * awayY;
    floats[at + 1] = ty + b * awayX + d * awayY;
    floats[at + 2] = birth.velocityX + speed * headingX;
    floats[at + 3] = birth.velocityY + speed * headingY;
    floats[at + BIRTH] = birth.time - this.epoch;
    floats[at + 5] = life;
    floats[at + 6] = style.drag;
    floats[at + 7] =
      style.spin !== 0 ? TAU * random.next() : style.shape === 'line' ? Math.atan2(headingY, headingX) : 0;
    floats[at + 8] = style.gravityX;
    floats[at + 9] = style.gravityY;
    floats[at + 10] = size;
    floats[at + 11] = size * style.endScale;
    words[at + 12] = withAlpha(style.color, style.alpha);
    words[at + 13] = withAlpha(style.endColor === NO_COLOR ? style.color : style.endColor, style.endAlpha);
    floats[at + 14] = style.spin * (2 * random.next() - 1);
    words[at + 15] =
      SHAPE[style.shape] | (Math.min(detailOf(style, growth) * DETAIL_UNITS, 2 ** 27) << SHAPE_BITS);
    this.texture.touch(index * 4);
    this.#deaths[index] = birth.time + life;
    this.#nextDeath = Math.min(this.#nextDeath, birth.time + life);
    this.alive++;
  }

  /** Counts the particles that outlive `time`, and drops the others once that is worth an upload of all. */
  expire(time: number): void {
    if (time >= this.#nextDeath) this.#countAlive(time);
    if (this.alive < this.length * 0.75 || time - this.epoch > LONGEST_EPOCH) this.#compact(time);
  }

  /** Moves every particle. */
  shift(x: number, y: number): void {
    const { floats } = this.texture;
    for (let at = 0; at < this.length * WORDS; at += WORDS) {
      floats[at] += x;
      floats[at + 1] += y;
    }
    this.texture.touchRange(0, this.length * 4);
  }

  /** Keeps the order, so that no particle jumps in front of another. */
  #compact(time: number): void {
    const { words, floats } = this.texture;
    const deaths = this.#deaths;
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      if (!(deaths[i] > time)) continue;
      for (let word = 0; word < WORDS; word++) words[kept * WORDS + word] = words[i * WORDS + word];
      floats[kept * WORDS + BIRTH] -= time - this.epoch;
      deaths[kept++] = deaths[i];
    }
    this.length = kept;
    this.epoch = time;
    this.texture.touchRange(0, kept * 4);
  }

  #countAlive(time: number): void {
    const deaths = this.#deaths;
    let alive = 0;
    let nextDeath = Infinity;
    for (let i = 0; i < this.length; i++) {
      if (!(deaths[i] > time)) continue;
      alive++;
      if (deaths[i] < nextDeath) nextDeath = deaths[i];
    }
    this.alive = alive;
    this.#nextDeath = nextDeath;
  }

  #grow(): void {
    const deaths = new Float64Array(this.length * 2);
    deaths.set(this.#deaths);
    this.#deaths = deaths;
    this.texture.reserve(deaths.length * 4);
  }
}

const varied = (value: number, variation: number, random: Random): number =>
  value * (1 + variation * (2 * random.next() - 1));

const withAlpha = (color: number, alpha: number): number =>
  color | (Math.round(Math.min(Math.max(alpha, 0), 1) * 255) << 24);

const detailOf = ({ shape, sides, trail, thickness }: Emitter, growth: number): number =>
  shape === 'polygon' ? sides : shape === 'streak' ? trail : thickness * growth;
