import { checkDepth } from './read-message.ts';
import * as tags from './tags.ts';

/** A tag and the longest number. */
const HEAD_BYTES = 9;

/** Writes plain data as tagged bytes. As in JSON, an undefined property is left out and an undefined item is null. */
export class ValueWriter {
  readonly #encoder = new TextEncoder();
  #bytes = new Uint8Array(1024);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;

  write(value: unknown): Uint8Array {
    this.#at = 0;
    this.#value(value, 0);
    return this.#bytes.slice(0, this.#at);
  }

  #value(value: unknown, depth: number): void {
    this.#reserve(HEAD_BYTES);
    if (typeof value === 'number') this.#number(value);
    else if (typeof value === 'string') this.#text(value);
    else if (typeof value === 'boolean') this.#byte(value ? tags.TRUE : tags.FALSE);
    else if (value === null || value === undefined) this.#byte(tags.NULL);
    else if (Array.isArray(value)) this.#items(tags.LIST, value.length, value, depth);
    else if (typeof value === 'object') {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      this.#items(tags.RECORD, entries.length, entries.flat(), depth);
    } else throw new TypeError(`A message holds a ${typeof value}; only plain data can be sent.`);
  }

  #items(tag: number, length: number, items: readonly unknown[], depth: number): void {
    checkDepth(depth);
    this.#head(tag, length);
    for (const item of items) this.#value(item, depth + 1);
  }

  #number(value: number): void {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      this.#whole(value);
    } else if (Object.is(Math.fround(value), value)) {
      this.#byte(tags.FLOAT32);
      this.#view.setFloat32(this.#at, value, true);
      this.#at += 4;
    } else {
      this.#byte(tags.FLOAT64);
      this.#view.setFloat64(this.#at, value, true);
      this.#at += 8;
    }
  }

  #whole(value: number): void {
    const zigzag = value < 0 ? -2 * value - 1 : 2 * value;
    if (zigzag < tags.TWO_BYTES) {
      this.#byte(zigzag);
    } else if (zigzag < tags.TWO_BYTE_SPAN) {
      this.#byte(tags.TWO_BYTES | (zigzag >> 8));
      this.#byte(zigzag & 0xff);
    } else {
      this.#byte(value < 0 ? tags.NEGATIVE : tags.POSITIVE);
      this.#varint(Math.abs(value));
    }
  }

  #text(text: string): void {
    const bytes = this.#encoder.encode(text);
    this.#head(tags.TEXT, bytes.length);
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#at);
    this.#at += bytes.length;
  }

  #head(tag: number, length: number): void {
    this.#byte(tag | Math.min(length, tags.LONG));
    if (length >= tags.LONG) this.#varint(length);
  }

  #varint(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.#byte(0x80 | (rest % 0x80));
    this.#byte(rest);
  }

  #byte(byte: number): void {
    this.#bytes[this.#at++] = byte;
  }

  #reserve(count: number): void {
    if (this.#at + count <= this.#bytes.length) return;
    const grown = new Uint8Array(2 * (this.#at + count));
    grown.set(this.#bytes);
    this.#bytes = grown;
    this.#view = new DataView(grown.buffer);
  }
}
