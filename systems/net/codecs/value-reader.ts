import { checkDepth, checkKey } from './read-message.ts';
import * as tags from './tags.ts';

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const unzigzag = (zigzag: number): number => (zigzag >> 1) ^ -(zigzag & 1);

/** Reads what a `ValueWriter` wrote. It believes no length, so its work and memory are bounded by the bytes. */
export class ValueReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  read(): unknown {
    const value = this.#value(0);
    if (this.#at < this.#bytes.length) throw new RangeError('it goes on after its end');
    return value;
  }

  #value(depth: number): unknown {
    const tag = this.#byte();
    if (tag < tags.TWO_BYTES) return unzigzag(tag);
    if (tag < tags.LIST) return unzigzag(((tag - tags.TWO_BYTES) << 8) | this.#byte());
    if (tag >= tags.NULL) return this.#single(tag);
    const length = (tag & tags.LONG) === tags.LONG ? this.#varint() : tag & tags.LONG;
    if (tag >= tags.RECORD) return this.#record(length, depth);
    if (tag >= tags.TEXT) return decoder.decode(this.#bytes.subarray(this.#skip(length), this.#at));
    return this.#list(length, depth);
  }

  #single(tag: number): unknown {
    switch (tag) {
      case tags.NULL:
        return null;
      case tags.FALSE:
      case tags.TRUE:
        return tag === tags.TRUE;
      case tags.POSITIVE:
        return this.#varint();
      case tags.NEGATIVE:
        return 0 - this.#varint();
      case tags.FLOAT32:
        return this.#view.getFloat32(this.#skip(4), true);
      case tags.FLOAT64:
        return this.#view.getFloat64(this.#skip(8), true);
      default:
        throw new RangeError(`it has the unknown tag ${tag}`);
    }
  }

  #list(length: number, depth: number): unknown[] {
    checkDepth(depth);
    const list: unknown[] = [];
    while (list.length < length) list.push(this.#value(depth + 1));
    return list;
  }

  #record(length: number, depth: number): object {
    checkDepth(depth);
    const record: Record<string, unknown> = {};
    for (let done = 0; done < length; done++)
      record[checkKey(this.#value(depth + 1))] = this.#value(depth + 1);
    return record;
  }

  #varint(): number {
    let value = 0;
    for (let scale = 1; scale <= Number.MAX_SAFE_INTEGER; scale *= 0x80) {
      const byte = this.#byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80 && Number.isSafeInteger(value)) return value;
    }
    throw new RangeError('it has a whole number that is too large');
  }

  #byte(): number {
    return this.#bytes[this.#skip(1)];
  }

  /** Returns where the skipped bytes start. */
  #skip(count: number): number {
    if (this.#at + count > this.#bytes.length) throw new RangeError('it is cut short');
    this.#at += count;
    return this.#at - count;
  }
}
