import type { Codec, Message } from './codec.ts';
import { FIELDS, readMessage } from './read-message.ts';
import { ValueReader } from './value-reader.ts';
import { ValueWriter } from './value-writer.ts';

/** Messages in few bytes: a list of the type's number and the fields, in which a small number takes one or two. */
export function binaryCodec(): Codec {
  const types = Object.keys(FIELDS) as Message['type'][];
  const writer = new ValueWriter();

  function named(list: unknown): object | undefined {
    const type = Array.isArray(list) && typeof list[0] === 'number' ? types[list[0]] : undefined;
    if (!type) return undefined;
    const fields = Object.keys(FIELDS[type]).map((field, at) => [field, (list as unknown[])[at + 1]]);
    return { type, ...Object.fromEntries(fields) };
  }

  return {
    encode(message) {
      const fields = Object.keys(FIELDS[message.type]).map((field) => message[field as keyof Message]);
      return writer.write([types.indexOf(message.type), ...fields]);
    },
    decode: (bytes) => readMessage(() => named(new ValueReader(bytes).read())),
  };
}
