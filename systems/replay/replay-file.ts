import { type Conditions, parsePlain, stringifyPlain } from '../../src/plugin-kit/index.ts';
import { seal, unseal } from './container.ts';
import { estimateMemory, MAX_MEMORY_BYTES } from './memory-estimate.ts';
import { checkIntact, refuse } from './replay-error.ts';
import { bytesOfWords, joinSections, Reader } from './sections.ts';

// The contents of a replay file; docs/replays.md has the layout. They are read in small pieces, each checked before
// the next, so that a small file which unpacks to a mass of nonsense is refused at the first of it.

/** The longest replay: over four and a half hours at 60 steps a second. */
export const MAX_STEPS = 1_000_000;

/** For the manifest, and for each command. */
const MAX_JSON_BYTES = 2 ** 20;
const MAX_COMMANDS_A_STEP = 65_536;
/** A run repeats its commands at no cost in bytes, so the work of playing them needs a limit of its own. */
const MAX_COMMANDS_PLAYED = 128_000_000;
const MEMORY_LIMIT = `the limit of ${MAX_MEMORY_BYTES / 2 ** 20} MiB of memory`;
const NEWLINE = 10;

/** Steps in a row that have the same commands, given as positions in the replay's list of them. */
export interface Run {
  steps: number;
  readonly positions: readonly number[];
}

interface Manifest {
  /** The version of Bolide's simulation that made it: see `BEHAVIOUR`. */
  readonly behaviour: number;
  readonly name: string;
  readonly version: number;
  readonly stepRate: number;
  /** What the plugins need to start alike, such as the physics engine. */
  readonly conditions: Conditions;
  /** The first tick. */
  readonly start: number;
  /** The game's hash after the last step. */
  readonly hash: string;
}

/** All that a replay file holds. */
export interface ReplayData extends Manifest {
  /** Each distinct command once, as JSON, in the order of first use. */
  readonly commands: Iterable<string>;
  readonly runs: readonly Run[];
  /** The steps to each check from the one before it, or from the start. */
  readonly gaps: readonly number[];
  /** One byte of the hash for each of `gaps`. */
  readonly checks: Uint8Array;
  readonly save: Uint8Array;
}

/** How many steps a replay lasts. */
export const lengthOf = (runs: readonly Run[]): number => runs.reduce((sum, { steps }) => sum + steps, 0);

const commandsPlayed = (runs: readonly Run[]): number =>
  runs.reduce((sum, { steps, positions }) => sum + steps * positions.length, 0);

function encodeLines(lines: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  let text = '';
  for (const line of lines) {
    // No character takes more than three bytes, which spares most lines the count.
    if (line.length * 3 > MAX_JSON_BYTES && encoder.encode(line).length > MAX_JSON_BYTES) {
      throw new RangeError(
        `A replay cannot hold ${line.slice(0, 40)}…, which is over 1 MiB; make it smaller.`,
      );
    }
    text += `${line}\n`;
  }
  return encoder.encode(text);
}

function* decodeLines(bytes: Uint8Array, part: string): Generator<string> {
  const decoder = new TextDecoder();
  const seen = new Set<string>();
  for (let at = 0; at < bytes.length; ) {
    const end = bytes.indexOf(NEWLINE, at);
    checkIntact(end > at && end - at <= MAX_JSON_BYTES, part);
    const line = decoder.decode(bytes.subarray(at, end));
    checkIntact(!seen.has(line), part);
    seen.add(line);
    yield line;
    at = end + 1;
  }
}

// A position is written as its distance back from the first command not used yet. Then input that never repeats,
// as from a stick or a pointer, is a row of zeros, which packs to nothing.
function encodeRuns(runs: readonly Run[]): Uint8Array {
  if (commandsPlayed(runs) > MAX_COMMANDS_PLAYED) {
    throw new RangeError(`A replay plays at most ${MAX_COMMANDS_PLAYED} commands; record a shorter game.`);
  }
  const words: number[] = [];
  let unused = 0;
  for (const { steps, positions } of runs) {
    if (positions.length > MAX_COMMANDS_A_STEP) {
      throw new RangeError(`A step has ${positions.length} commands; a replay holds ${MAX_COMMANDS_A_STEP}.`);
    }
    words.push(steps, positions.length);
    for (const position of positions) {
      words.push(unused - position);
      if (position === unused) unused++;
    }
  }
  return bytesOfWords(words);
}

function decodeRuns(reader: Reader): Run[] {
  const runs: Run[] = [];
  let unused = 0;
  let total = 0;
  while (!reader.isDone) {
    const [steps, count] = [reader.word(), reader.word()];
    total += steps;
    checkIntact(total <= MAX_STEPS, `its steps are over the limit of ${MAX_STEPS}`);
    checkIntact(steps > 0 && count <= MAX_COMMANDS_A_STEP, 'its steps');
    // Of its exact length: a list that grows keeps room to spare.
    const positions = new Array<number>(count);
    for (let index = 0; index < count; index++) {
      const distance = reader.word();
      checkIntact(distance <= unused, 'its steps');
      positions[index] = distance === 0 ? unused++ : unused - distance;
    }
    runs.push({ steps, positions });
  }
  if (commandsPlayed(runs) > MAX_COMMANDS_PLAYED) {
    refuse(`it plays over the limit of ${MAX_COMMANDS_PLAYED} commands; check that it is the right file`);
  }
  return runs;
}

function decodeGaps(reader: Reader, steps: number): number[] {
  const gaps: number[] = [];
  for (let total = 0; !reader.isDone; ) {
    const gap = reader.word();
    total += gap;
    checkIntact(total <= steps && (gap > 0 || gaps.length === 0), 'its checks');
    gaps.push(gap);
  }
  return gaps;
}

function decodeManifest(bytes: Uint8Array): Manifest {
  const [line] = decodeLines(bytes, 'its manifest');
  let parsed: unknown;
  try {
    parsed = parsePlain(line);
  } catch {
    // Refused below, like JSON of the wrong shape.
  }
  const { behaviour = 1, name, version, stepRate, conditions, start, hash } = (parsed ?? {}) as Manifest;
  checkIntact(
    typeof name === 'string' && typeof hash === 'string' && typeof stepRate === 'number',
    'its manifest',
  );
  checkIntact(Number.isSafeInteger(version) && Number.isSafeInteger(start), 'its manifest');
  checkIntact(typeof conditions === 'object' && conditions !== null, 'its manifest');
  checkIntact(Number.isSafeInteger(behaviour) && behaviour > 0, 'its manifest');
  return { behaviour, name, version, stepRate, conditions, start, hash };
}

/** Writes a replay as a file. */
export async function encodeReplay(data: ReplayData): Promise<Uint8Array<ArrayBuffer>> {
  const { commands, runs, gaps, checks, save, ...manifest } = data;
  const [commandBytes, runBytes] = [encodeLines(commands), encodeRuns(runs)];
  if (estimateMemory(commandBytes, runBytes, save) > MAX_MEMORY_BYTES) {
    throw new RangeError(`The replay would pass ${MEMORY_LIMIT}; record a shorter game or a smaller world.`);
  }
  const manifestBytes = encodeLines([stringifyPlain(manifest)]);
  return seal(joinSections([manifestBytes, commandBytes, runBytes, bytesOfWords(gaps), checks, save]));
}

/** Reads a file. Its commands are read only as they are asked for, once, and are not checked here; nor is its save. */
export async function decodeReplay(file: Uint8Array | ArrayBuffer): Promise<ReplayData> {
  const contents = new Reader(await unseal(file), 'its sections');
  const manifest = decodeManifest(contents.section());
  const [commandBytes, runBytes, gapBytes, checks, save] = Array.from({ length: 5 }, () =>
    contents.section(),
  );
  if (estimateMemory(commandBytes, runBytes, save) > MAX_MEMORY_BYTES) {
    refuse(`reading it would pass ${MEMORY_LIMIT}; check that it is the right file`);
  }
  const commands = decodeLines(commandBytes, 'its commands');
  const runs = decodeRuns(new Reader(runBytes, 'its steps'));
  const gaps = decodeGaps(new Reader(gapBytes, 'its checks'), lengthOf(runs));
  checkIntact(checks.length === gaps.length && contents.isDone, 'its sections');
  return { ...manifest, commands, runs, gaps, checks, save };
}
