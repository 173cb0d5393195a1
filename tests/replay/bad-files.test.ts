import { ReplayError, replay } from 'bolide/replay';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32 } from '../../src/state/crc32.ts';
import { seal, unseal } from '../../systems/replay/container.ts';
import { decodeReplay, encodeReplay } from '../../systems/replay/replay-file.ts';
import { bytesOfWords, joinSections, Reader } from '../../systems/replay/sections.ts';
import { marblesGame, playMarbles } from './marbles.ts';

const game = await marblesGame([replay({ record: true })]);
const hash = playMarbles(game, 120)[120];
const file = await game.replay.export();

async function expectUntouched(error) {
  expect(error).toBeInstanceOf(ReplayError);
  expect([game.hash(), game.replay.playback, game.ticker.paused]).toEqual([hash, undefined, false]);
  expect(await game.replay.export()).toEqual(file);
}

const edited = async (changes) => encodeReplay({ ...(await decodeReplay(file)), ...changes });
const withCommand = (command) =>
  edited({ commands: [JSON.stringify(command)], runs: [{ steps: 120, positions: [0] }] });

function withWord(bytes, at, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, at);
  copy.writeUInt32LE(crc32(copy.subarray(20)), 16);
  return copy;
}

const [COMMANDS, RUNS, SAVE] = [1, 2, 5];

/** The file with one section replaced, which the checks of `encodeReplay` would not allow. */
async function withSection(index, bytes) {
  const reader = new Reader(await unseal(file), '');
  const sections = [];
  while (!reader.isDone) sections.push(reader.section());
  return seal(joinSections(sections.with(index, bytes)));
}

const FULL_STEP = Array(65_536).fill(0);
const fullSteps = (steps) => bytesOfWords([steps, FULL_STEP.length, ...FULL_STEP]);
const OBJECTS = `[${'{},'.repeat(300_000)}{}]`;

function saveOfObjects() {
  const json = Buffer.from(`[${Array(4).fill(OBJECTS)}]`);
  return Buffer.concat([game.save().subarray(0, 20), bytesOfWords([json.length]), json]);
}

test.each([
  ['an empty file', () => new Uint8Array(), 'empty'],
  ['a truncated file', () => file.subarray(0, -1), 'cut short'],
  ['a damaged file', () => file.with(60, file[60] ^ 1), 'checksum'],
  ['a web page', () => Buffer.from('<!doctype html>'), 'not a Bolide replay'],
  ['a save', () => game.save(), 'not a Bolide replay'],
  ['a string', () => 'BOLIDERP', 'not bytes'],
  ['an oversized file', () => new Uint8Array(2 ** 27 + 1), 'limit of 128 MiB'],
  ['a bomb that owns up', () => withWord(file, 20, 2 ** 32 - 1), 'limit of 128 MiB'],
  ['a bomb that lies', async () => withWord(await seal(new Uint8Array(2 ** 24)), 20, 999), 'stated length'],
  ['a bomb of commands', () => edited({ commands: Array(500_000).fill('{"name":"Push"}') }), 'its commands'],
  ['500 full steps', () => withSection(RUNS, Buffer.concat(Array(500).fill(fullSteps(1)))), 'MiB of memory'],
  ['a full step a million times', () => withSection(RUNS, fullSteps(1_000_000)), 'plays over the limit'],
  [
    'commands of many objects',
    () => withSection(COMMANDS, Buffer.from(`${OBJECTS}\n`.repeat(15))),
    'of memory',
  ],
  ['a save of many objects', () => withSection(SAVE, saveOfObjects()), 'MiB of memory'],
  ['a bomb of zeros', () => seal(new Uint8Array(2 ** 24)), 'its manifest'],
  ['a missing plugin', () => edited({ conditions: { physics: {} } }), 'plugin "physics"'],
  ['a newer format', () => withWord(file, 8, 3), 'format is version 3'],
  ['a newer game', () => edited({ version: 2 }), 'version 2 of the game'],
  ['another game', () => edited({ name: 'chess' }), '"chess"'],
  ['another step rate', () => edited({ stepRate: 30 }), '30 steps a second'],
  ['an endless run', () => edited({ runs: [{ steps: 2 ** 31, positions: [] }] }), 'over the limit'],
  ['a run of a missing command', () => edited({ commands: [] }), 'its steps'],
  ['a wrong first tick', () => edited({ start: 5 }), 'another tick'],
  ['a damaged save', () => edited({ save: game.save().subarray(0, 99) }), 'cut short'],
  ['an unknown command', () => withCommand({ name: 'Fly', player: 0, values: {} }), 'Fly'],
  ['a bad value', () => withCommand({ name: 'Push', player: 0, values: { force: 'x' } }), 'Push.force'],
  ['a bad player', () => withCommand({ name: 'Push', player: -1, values: {} }), 'player'],
  ['a command that is null', () => withCommand(null), 'command'],
])('%s is refused, and the game is untouched', async (_, make, message) => {
  const error = await game.replay.play(await make()).catch((thrown) => thrown);
  await expectUntouched(error);
  expect(error.message).toContain(message);
});

test('a replay that could not be opened is not written', async () => {
  await expect(edited({ save: saveOfObjects() })).rejects.toThrow('record a shorter game');
  await expect(edited({ runs: [{ steps: 2000, positions: FULL_STEP }] })).rejects.toThrow('a shorter game');
});

test('brackets in a text are not counted as objects', async () => {
  const commands = Array.from({ length: 6 }, (_, at) => JSON.stringify(`"${at}${'['.repeat(1e6)}`));
  expect([...(await decodeReplay(await edited({ commands }))).commands]).toHaveLength(6);
});

test('a change to any byte is refused', async () => {
  for (let at = 0; at < file.length; at += at < 32 ? 1 : 17) {
    await expectUntouched(await game.replay.play(file.with(at, file[at] ^ 0x41)).catch((error) => error));
  }
});

test('a mutated body under a good checksum is refused whole, or plays to an end', async () => {
  const body = await unseal(file);
  const byte = fc.constantFrom(...Buffer.from('0159-"[]{,e\0'));
  const property = fc.asyncProperty(fc.nat(body.length - 1), byte, async (at, value) => {
    const result = await game.replay.play(await seal(body.with(at, value))).catch((error) => error);
    if (result instanceof Error) return expectUntouched(result);
    await result.seek(result.end);
    result.close();
    expect(game.hash()).toBe(hash);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});
