import { type Conditions, parsePlain, stringifyPlain } from '../../src/index.ts';
import { seal, unseal } from './container.ts';
import { checkIntact } from './replay-error.ts';

/** The longest replay: over four and a half hours at 60 steps a second. */
export const MAX_STEPS = 1_000_000;

/** Parsing cannot be interrupted, so the manifest has a tighter limit than the file. */
const MAX_MANIFEST_BYTES = 64 * 2 ** 20;

/** How many steps in a row, then the commands of each of them, as positions in `commands`. */
export type Run = [steps: number, ...commands: number[]];

/** The part of a replay that is stored as JSON. */
export interface Manifest {
  readonly name: string;
  readonly version: number;
  readonly stepRate: number;
  /** What the plugins need to start alike, such as the physics engine. */
  readonly conditions: Conditions;
  /** The first tick. */
  readonly start: number;
  /** Each distinct command, once. */
  readonly commands: readonly unknown[];
  readonly runs: readonly Run[];
  /** The steps to each check from the one before it, or from the start. */
  readonly gaps: readonly number[];
  /** The game's hash after the last step. */
  readonly hash: string;
}

/** All that a replay file holds. */
export interface ReplayData extends Manifest {
  /** One byte of the hash for each of `gaps`. */
  readonly checks: Uint8Array;
  readonly save: Uint8Array;
}

/** Writes a replay as a file. */
export async function encodeReplay(data: ReplayData): Promise<Uint8Array<ArrayBuffer>> {
  const { checks, save, ...manifest } = data;
  const json = new TextEncoder().encode(stringifyPlain(manifest));
  if (json.length > MAX_MANIFEST_BYTES) {
    throw new RangeError("The replay's commands pass the limit of 64 MiB; record a shorter game.");
  }
  const body = new Uint8Array(4 + json.length + checks.length + save.length);
  new DataView(body.buffer).setUint32(0, json.length, true);
  body.set(json, 4);
  body.set(checks, 4 + json.length);
  body.set(save, body.length - save.length);
  return seal(body);
}

/** How many steps a replay lasts. */
export const lengthOf = ({ runs }: Manifest): number => runs.reduce((sum, [steps]) => sum + steps, 0);

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

function parseManifest(json: Uint8Array): Manifest {
  let parsed: unknown;
  try {
    parsed = parsePlain(new TextDecoder().decode(json));
  } catch {
    // Refused below, like JSON of the wrong shape.
  }
  const manifest = (parsed ?? {}) as Manifest;
  const { name, version, stepRate, conditions, start, commands, runs, gaps, hash } = manifest;
  checkIntact(typeof name === 'string' && isCount(version) && typeof stepRate === 'number', 'its manifest');
  checkIntact(isCount(start) && typeof hash === 'string' && Array.isArray(commands), 'its manifest');
  checkIntact(typeof conditions === 'object' && conditions !== null, 'its conditions');
  const isRun = (run: unknown): boolean =>
    Array.isArray(run) &&
    run[0] > 0 &&
    run.every((number, place) => isCount(number) && (place === 0 || number < commands.length));
  checkIntact(Array.isArray(runs) && runs.every(isRun), 'its steps');
  const steps = lengthOf(manifest);
  checkIntact(steps <= MAX_STEPS, `it claims ${steps} steps, over the limit of ${MAX_STEPS}`);
  checkIntact(Array.isArray(gaps) && gaps.every(isCount) && gaps.lastIndexOf(0) <= 0, 'its checks');
  checkIntact(gaps.reduce((sum, gap) => sum + gap, 0) <= steps, 'its checks');
  return manifest;
}

/** Reads a file. Whether its commands and its save suit a game is not checked here. */
export async function decodeReplay(file: Uint8Array | ArrayBuffer): Promise<ReplayData> {
  const body = await unseal(file);
  checkIntact(body.length >= 4, 'its body');
  const jsonLength = new DataView(body.buffer).getUint32(0, true);
  checkIntact(jsonLength <= Math.min(MAX_MANIFEST_BYTES, body.length - 4), 'the length of its manifest');
  const checksAt = 4 + jsonLength;
  const manifest = parseManifest(body.subarray(4, checksAt));
  const saveAt = checksAt + manifest.gaps.length;
  checkIntact(saveAt <= body.length, 'its checks');
  return { ...manifest, checks: body.subarray(checksAt, saveAt), save: body.subarray(saveAt) };
}
