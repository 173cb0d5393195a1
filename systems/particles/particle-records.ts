import { Emitter, NO_COLOR } from '../../components/index.ts';
import { type Random, TAU } from '../../src/index.ts';
import { DataTexture } from '../render/for-plugins.ts';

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

/** Where and when a particle starts, and how its source is turned and moving. */
export interface Origin {
  time: number;
  x: number;
  y: number;
  angle: number;
  velocityX: number;
  velocityY: number;
}

/** Particles, oldest first. Each is written once, at its birth: shaders work out the rest from its age. */
export class ParticleRecords {
  readonly texture = new DataTexture(4);
  /** How many records there are. Those of dead particles stay until they are a good share of all. */
  length = 0;
  alive = 0;
  /** The time that births are counted from. */
  epoch = 0;
  #deaths = new Float64Array(256);

  add(style: Emitter, origin: Origin, random: Random): void {
    if (this.length === 0) this.epoch = origin.time;
    if (this.length === this.#deaths.length) this.#grow();
    const index = this.length++;
    const { floats, words } = this.texture;
    const at = index * WORDS;
    const heading = origin.angle + style.direction + style.spread * (random.next() - 0.5);
    const speed = varied(style.speed, style.speedVariation, random);
    const life = varied(style.life, style.lifeVariation, random);
    const size = varied(style.size, style.sizeVariation, random);
    const away = style.radius * Math.sqrt(random.next());
    const bearing = TAU * random.next();

    floats[at] = origin.x + away * Math.cos(bearing);
    floats[at + 1] = origin.y + away * Math.sin(bearing);
    floats[at + 2] = origin.velocityX + speed * Math.cos(heading);
    floats[at + 3] = origin.velocityY + speed * Math.sin(heading);
    floats[at + BIRTH] = origin.time - this.epoch;
    floats[at + 5] = life;
    floats[at + 6] = style.drag;
    floats[at + 7] = style.spin !== 0 ? TAU * random.next() : style.shape === 'line' ? heading : 0;
    floats[at + 8] = style.gravityX;
    floats[at + 9] = style.gravityY;
    floats[at + 10] = size;
    floats[at + 11] = size * style.endScale;
    words[at + 12] = withAlpha(style.color, style.alpha);
    words[at + 13] = withAlpha(style.endColor === NO_COLOR ? style.color : style.endColor, style.endAlpha);
    floats[at + 14] = style.spin * (2 * random.next() - 1);
    words[at + 15] = SHAPE[style.shape] | (Math.min(detailOf(style) * DETAIL_UNITS, 2 ** 27) << SHAPE_BITS);
    this.texture.touch(index * 4);
    this.#deaths[index] = origin.time + life;
    this.alive++;
  }

  /** Counts the particles that outlive `time`, and drops the others once that is worth an upload of all. */
  expire(time: number): void {
    const deaths = this.#deaths;
    let alive = 0;
    for (let i = 0; i < this.length; i++) alive += +(deaths[i] > time);
    this.alive = alive;
    if (alive < this.length * 0.75 || time - this.epoch > LONGEST_EPOCH) this.#compact(time);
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

const detailOf = ({ shape, sides, trail, thickness }: Emitter): number =>
  shape === 'polygon' ? sides : shape === 'streak' ? trail : thickness;
