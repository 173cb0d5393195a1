import type { Command, Runtime } from '../../src/index.ts';
import { conditionsOf, resourcesOf, stringifyPlain } from '../../src/plugin-kit/index.ts';
import { checkOf } from './hash-checks.ts';
import { emptyRecording, type Recording, type RecordingStart, toReplayData } from './recording.ts';
import { MAX_STEPS, type ReplayData } from './replay-file.ts';

/** Checks are spaced so that hashing costs about this many entities a step, whatever the size of the world. */
const ENTITIES_HASHED_A_STEP = 256;

/** This many values in a resource count as one entity. Most of them do not change, and so cost little to hash. */
const VALUES_AN_ENTITY = 16;

/** Roughly how many values plain data holds. A list that begins with a simple value is counted by its length. */
function countValues(data: unknown): number {
  if (typeof data !== 'object' || data === null) return 1;
  if (Array.isArray(data) && typeof data[0] !== 'object') return data.length;
  return Object.values(data).reduce((sum: number, each) => sum + countValues(each), 0);
}

/** Records the steps of a game. */
export class Recorder {
  isOn = false;
  /** Undefined while on: the recording begins with the next step. */
  recording: Recording | undefined;
  readonly #game: Runtime;
  readonly #hashEvery: number | undefined;
  #stopped: ReplayData | undefined;

  constructor(game: Runtime, hashEvery: number | undefined) {
    this.#game = game;
    this.#hashEvery = hashEvery;
  }

  /** Whether a step has been recorded and has not ended yet. */
  get isInStep(): boolean {
    return this.recording !== undefined && this.recording.tick > this.#game.tick;
  }

  start(): void {
    this.isOn = true;
    this.recording = undefined;
    this.#stopped = undefined;
  }

  /** Ends the recording, which `read` gives from then on. */
  stop(data: ReplayData | undefined): void {
    this.#stopped = data;
    this.isOn = false;
    this.recording = undefined;
  }

  /** The recording up to now, or the one that was stopped. */
  read(): ReplayData | undefined {
    return this.isOn
      ? toReplayData(this.recording ?? emptyRecording(this.#opening()), this.#game.hash())
      : this.#stopped;
  }

  /** Notes the commands of the step that is about to run. */
  write(commands: readonly Command[], tick: number): void {
    if (!this.isOn) return;
    const before =
      this.recording && tick - this.recording.opening.start < MAX_STEPS ? this.recording : this.#begin();
    const texts = commands.map(({ name, player, values }) => stringifyPlain({ name, player, values }));
    const isRepeat =
      texts.length === before.commands.length && texts.every((text, at) => text === before.commands[at]);
    const isChecked = tick >= before.checkAt;
    this.recording = {
      opening: before.opening,
      before,
      tick: tick + 1,
      commands: isRepeat ? before.commands : texts,
      check: isChecked ? checkOf(this.#game.hash()) : undefined,
      checkAt: isChecked ? tick + this.#gap() : before.checkAt,
    };
  }

  #gap(): number {
    if (this.#hashEvery) return this.#hashEvery;
    const { world } = this.#game;
    const values = countValues(resourcesOf(world).map((each) => (each.local ? null : world.resource(each))));
    return Math.ceil((world.size + Math.floor(values / VALUES_AN_ENTITY)) / ENTITIES_HASHED_A_STEP);
  }

  #opening(): RecordingStart {
    const game = this.#game;
    const { name, version, tick, ticker } = game;
    const { stepRate } = ticker;
    return { name, version, stepRate, conditions: conditionsOf(game), start: tick, save: game.save() };
  }

  #begin(): Recording {
    const opening = this.#opening();
    // A save lacks the caches of a physics solver. Loading it drops them here, as it will in the replay.
    this.#game.load(opening.save);
    // The load also ends whatever conditions an older replay has left in place.
    return emptyRecording({ ...opening, conditions: conditionsOf(this.#game) });
  }
}
