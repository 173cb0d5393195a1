import { parsePlain, stringifyPlain } from '../../../src/plugin-kit/index.ts';
import type { Codec } from './codec.ts';
import { checkDepth, checkKey, readMessage } from './read-message.ts';

function checkNesting(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  checkDepth(depth);
  for (const [key, item] of Object.entries(value)) {
    checkKey(key);
    checkNesting(item, depth + 1);
  }
  return value;
}

/** Messages as UTF-8 JSON, to read in a browser's network panel. */
export function jsonCodec(): Codec {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  return {
    encode: (message) => encoder.encode(stringifyPlain(message)),
    decode: (bytes) => readMessage(() => checkNesting(parsePlain(decoder.decode(bytes)), 0)),
  };
}
