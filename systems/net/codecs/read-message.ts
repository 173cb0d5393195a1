import { isObject } from '../../../src/for-plugins.ts';
import { NetError } from '../transports/net-error.ts';
import type { Message } from './codec.ts';

/** How deeply a message may nest: the 64 levels of plain data, and those of the message around them. */
const MAX_DEPTH = 72;

type Test = (value: unknown) => boolean;

const isAnything: Test = (value) => value !== undefined;
const isText: Test = (value) => typeof value === 'string';
const isWhole: Test = Number.isSafeInteger;
const isCount: Test = (value) => isWhole(value) && (value as number) >= 0;
const isRate: Test = (value) => typeof value === 'number' && value >= 1 && value <= 1000;
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const tuple =
  (...tests: Test[]): Test =>
  (value) =>
    Array.isArray(value) && value.length === tests.length && tests.every((test, at) => test(value[at]));

const isCommand: Test = (value) => isObject(value) && isText(value.name) && isObject(value.values);
const isSnapshot = tuple(
  isCount,
  listOf(isCount),
  listOf(isCount),
  listOf(Array.isArray),
  listOf(tuple(isCount, isObject, listOf(isText))),
  listOf(tuple(isCount, isAnything)),
);

/** The fields of each message. Both orders are part of the binary format, and `hello` must never change. */
export const FIELDS: Readonly<Record<Message['type'], Readonly<Record<string, Test>>>> = {
  hello: { wire: isCount, name: isText, version: isCount, shape: isText },
  input: { step: isCount, commands: listOf(isCommand) },
  welcome: { player: isCount, stepRate: isRate, snapshot: isSnapshot },
  snapshot: { snapshot: isSnapshot, acks: listOf(tuple(isCount, isWhole, isWhole)) },
};

function checkMessage(data: unknown): Message {
  if (!isObject(data) || typeof data.type !== 'string' || !Object.hasOwn(FIELDS, data.type))
    throw new Error('it is of no known type');
  const message: Record<string, unknown> = { type: data.type };
  for (const [field, isSound] of Object.entries(FIELDS[data.type as Message['type']])) {
    if (!isSound(data[field])) throw new Error(`the ${field} of this ${data.type} is missing or misshapen`);
    message[field] = data[field];
  }
  return message as unknown as Message;
}

/** Makes a message of what a codec parses. Whatever goes wrong becomes the one error that `decode` may throw. */
export function readMessage(parse: () => unknown): Message {
  try {
    return checkMessage(parse());
  } catch (cause) {
    throw new NetError('malformed', `A message cannot be read: ${(cause as Error).message}.`, { cause });
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError(`it nests deeper than ${MAX_DEPTH} levels`);
}

export function checkKey(key: unknown): string {
  if (typeof key === 'string' && key !== '__proto__') return key;
  throw new TypeError('it has a key that is __proto__ or no string');
}
