import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { createRuntime, SaveError } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { createQuarry, Miner, readFixture } from './quarry.ts';

// These saves change the types of resource keys, which the JSON form warns of.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const good = readFixture('version-1.bolide-save');
const json = new TextDecoder().decode(readFixture('version-1.json'));

const game = await createQuarry(box2d());
game.load(good);
game.world.spawn(Miner({ name: 'in the running game' }));
game.step(5);
const running = game.checkpoint();
const runningSave = game.save();
afterAll(() => game.destroy());

function withWord(bytes, at, word) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(word, at);
  return copy;
}

/** Gives a file the right length and checksum, so that its damage reaches the checks behind them. */
const repaired = (bytes) => withWord(withWord(bytes, 12, bytes.length), 16, crc32(bytes.subarray(20)));

const manifestEnd = 24 + Buffer.from(good).readUInt32LE(20);
const manifest = Buffer.from(good).toString('utf8', 24, manifestEnd);

function withManifest(text) {
  const bytes = Buffer.concat([good.subarray(0, 24), Buffer.from(text), good.subarray(manifestEnd)]);
  return repaired(withWord(bytes, 20, Buffer.byteLength(text)));
}

const edited = (from, to) => () => saveFromJson(json.replace(from, to));
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

test.each([
  ['is empty', () => new Uint8Array(0), 'it is empty'],
  ['is missing', () => null, 'it is not bytes'],
  ['is JSON text', () => json, 'saveFromJson'],
  ['is the bytes of JSON', () => new TextEncoder().encode(`\uFEFF${json}`).buffer, 'saveFromJson'],
  ['is JSON in UTF-16', () => Buffer.from(`\uFEFF${json}`, 'utf16le').swap16(), 'saveFromJson'],
  ['is a picture', () => Uint8Array.of(0x89, 0x50, 0x4e, 0x47), 'not a Bolide save'],
  ['ends in its header', () => good.subarray(0, 11), 'cut short, at 11 bytes'],
  [
    'lacks its last byte',
    () => good.subarray(0, -1),
    `cut short, at ${good.length - 1} of ${good.length} bytes`,
  ],
  ['has a byte too many', () => Uint8Array.of(...good, 10), 'damaged (its header)'],
  ['has one bit wrong', () => good.with(-9, good.at(-9) ^ 4), 'checksum does not match'],
  ['is oversized', () => new Uint8Array(2 ** 30 + 1), 'over the limit of 1024 MiB'],
  ['is of a newer format', () => withWord(good, 8, 2), 'version 2 and this Bolide reads up to 1'],
  ['has no body', () => repaired(good.subarray(0, 20)), 'damaged (its manifest)'],
  ['nests without end', () => withManifest(nested(200_000)), 'damaged (its manifest)'],
  ['claims a vast array', () => withManifest(manifest.replace('"length":4', '"length":4e9')), 'an array'],
  ['is from a newer game', edited('"version": 1', '"version": 2'), 'version 2 of the game and this is 1'],
  ['is from another game', edited('"quarry"', '"mill"'), 'from the game "mill" and this is "quarry"'],
  ['ran at another rate', edited('"stepRate": 60', '"stepRate": 30'), '30 steps a second'],
  ['has an unknown component', edited('"Miner"', '"Mole"'), 'no component "Mole"'],
  ['has an unknown field', edited('"stamina"', '"vigour"'), 'no field "Miner.vigour"'],
  ['has an unknown resource', edited('"Shift"', '"Rota"'), 'no resource "Rota"'],
  ['has an unknown name', edited('"angry"', '"sly"'), 'Miner.mood is "sly" but must be one of'],
  ['has text for a number', edited('0.1,', '"0,1",'), 'Miner.stamina is "0,1" but must be a number'],
  ['has too deep a resource', edited('1250', nested(100)), 'nests deeper than 64'],
  ['has a prototype for a key', edited('"pick"', '"__proto__"'), '__proto__'],
  ['as JSON is cut short', () => saveFromJson(json.slice(0, 500)), 'not valid JSON'],
  ['as JSON is something else', () => saveFromJson('{"name":"quarry"}'), 'not a Bolide save'],
  ['as JSON is binary', () => saveFromJson(good), 'pass it straight to game.load'],
  ['as JSON is oversized', () => saveFromJson(new Uint8Array(2 ** 28 + 1)), 'over the limit of 256 MiB'],
  ['as JSON is of a newer format', edited('"formatVersion": 1', '"formatVersion": 2'), 'reads up to 1'],
  ['as JSON lacks a part', edited('"tick": 30,', ''), '"tick" is missing but must be a number'],
  ['as JSON repeats an entity', edited('"id":4', '"id":3'), 'the id 3 shares its slot'],
  ['as JSON has a Local entity', edited('"id":4', '"id":224'), 'an id is 224'],
])('a save that %s is refused, and the game is untouched', (_, file, reason) => {
  game.rollback(running);
  const load = () => game.load(file());
  expect(load).toThrow(SaveError);
  expect(load).toThrow(reason);
  expect(game.save()).toEqual(runningSave);
});

/** Either the game is as it was, or it holds a whole save that can be played and saved again. */
function expectAllOrNothing(file) {
  game.rollback(running);
  try {
    game.load(file());
  } catch (error) {
    expect(error).toBeInstanceOf(SaveError);
    expect(Buffer.compare(game.save(), runningSave)).toBe(0);
    return 'refused';
  }
  const hash = game.hash();
  const again = saveFromJson(saveToJson(game.save()));
  try {
    game.step(2);
  } catch (error) {
    // A save may hold what a column may, such as a radius of NaN. Physics then names it.
    expect(error.name).toBe('SystemError');
  }
  game.load(again);
  expect(game.hash()).toBe(hash);
  return 'opened';
}

function outcomesOf(files) {
  const outcomes = new Set();
  const property = fc.property(files, (file) => void outcomes.add(expectAllOrNothing(file)));
  fc.assert(property, { seed: 5, numRuns: 500 });
  return [...outcomes].sort();
}

const described = (source, make) =>
  source.map((value) => Object.assign(() => make(value), { [fc.toStringMethod]: () => fc.stringify(value) }));

const flipsFrom = (start) =>
  fc.uniqueArray(
    fc.tuple(fc.noBias(fc.integer({ min: start, max: good.length - 1 })), fc.integer({ min: 1, max: 255 })),
    {
      minLength: 1,
      maxLength: 3,
      selector: ([at]) => at,
    },
  );
const flipped = (flips) => flips.reduce((bytes, [at, mask]) => bytes.with(at, bytes[at] ^ mask), good);

const oddValue = fc.constantFrom(
  ...[
    undefined,
    null,
    true,
    -1,
    0,
    0.5,
    3,
    224,
    5000,
    2 ** 32,
    2 ** 53,
    1e300,
    '$NaN',
    '',
    'Local',
    'constructor',
  ],
  ...[[], [[]], [null], [1], {}, { length: 1e9 }],
);

/** The JSON with its nth value, counting inner ones first, replaced. */
function withValue(text, [pick, value]) {
  let count = 0;
  JSON.parse(text, () => count++);
  let left = pick % (count - 1);
  return JSON.stringify(JSON.parse(text, (_, old) => (left-- === 0 ? value : old)));
}
const swaps = fc.tuple(fc.noBias(fc.nat()), oddValue);

test('any changed bytes are refused', () => {
  expect(outcomesOf(described(flipsFrom(0), flipped))).toEqual(['refused']);
}, 60_000);

test.each([
  ['bytes', described(fc.oneof(flipsFrom(20), flipsFrom(manifestEnd)), (flips) => repaired(flipped(flips)))],
  ['values in the manifest', described(swaps, (swap) => withManifest(withValue(manifest, swap)))],
  ['values in the JSON form', described(swaps, (swap) => saveFromJson(withValue(json, swap)))],
])(
  'changed %s, under a good checksum, load whole or not at all',
  (_, files) => expect(outcomesOf(files)).toEqual(['opened', 'refused']),
  60_000,
);

test('a save opens from an ArrayBuffer, and from the middle of a larger buffer', async () => {
  const plain = await createRuntime();
  plain.step(4);
  const bytes = plain.save();
  for (const file of [bytes.buffer, Buffer.concat([Buffer.of(1), bytes, Buffer.of(2)]).subarray(1, -1)]) {
    plain.step();
    plain.load(file);
    expect(plain.tick).toBe(4);
  }
});
