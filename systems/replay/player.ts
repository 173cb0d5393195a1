import type { Checkpoint, Command, Runtime } from '../../src/index.ts';
import type { Divergence } from './hash-checks.ts';
import type { Playback } from './playback.ts';
import type { PreparedReplay } from './prepared-replay.ts';

/** A seek works this many milliseconds at a time. */
const SLICE_MS = 12;

/** The most checkpoints that are kept for seeking, and the fewest steps between two. */
const MAX_KEYFRAMES = 32;
const MIN_SPACING = 60;

/** What a player needs of the plugin that made it. */
export interface PlayerOwner {
  /** Runs a load or rollback that is the player's own, and so does not end the playback. */
  restore(action: () => void): void;
  close(): void;
}

/** Feeds a game the commands of a replay, and seeks in it. */
export class Player implements Playback {
  readonly start: number;
  readonly end: number;
  readonly #game: Runtime;
  readonly #replay: PreparedReplay;
  readonly #owner: PlayerOwner;
  readonly #spacing: number;
  /** By their number of spacings from the start. */
  #keyframes: Checkpoint[] = [];
  #trustsRollback: boolean;
  #hasRolledBack = false;
  #divergence: Divergence | undefined;
  #comparedTick = -1;
  #isPaused = false;
  #isOver = false;
  #goal: number | undefined;
  #seeking: Promise<void> = Promise.resolve();

  constructor(game: Runtime, replay: PreparedReplay, owner: PlayerOwner) {
    this.start = replay.start;
    this.end = replay.end;
    this.#game = game;
    this.#replay = replay;
    this.#owner = owner;
    // Only the hashes could show that a rollback was inexact.
    this.#trustsRollback = replay.checks !== undefined;
    this.#spacing = Math.max(MIN_SPACING, Math.ceil((this.end - this.start) / MAX_KEYFRAMES));
    this.speed = 1;
    this.#setClock();
  }

  get tick(): number {
    return Math.min(this.#game.tick, this.end);
  }

  get paused(): boolean {
    return this.#isPaused;
  }

  set paused(paused: boolean) {
    this.#isPaused = paused;
    this.#setClock();
  }

  get speed(): number {
    return this.#game.ticker.speed;
  }

  set speed(speed: number) {
    if (!this.#isOver) this.#game.ticker.speed = speed;
  }

  get isEnded(): boolean {
    return this.#game.tick >= this.end;
  }

  get isSeeking(): boolean {
    return this.#goal !== undefined;
  }

  get divergence(): Divergence | undefined {
    return this.#divergence;
  }

  async seek(tick: number): Promise<void> {
    if (typeof tick !== 'number' || Number.isNaN(tick)) {
      throw new RangeError(`playback.seek got ${tick}; pass a tick from ${this.start} to ${this.end}.`);
    }
    if (this.#isOver) throw new Error('This playback is closed; play the replay again.');
    const { isSeeking } = this;
    this.#goal = Math.max(this.start, Math.min(this.end, Math.round(tick)));
    if (!isSeeking) this.#seeking = this.#run();
    return this.#seeking;
  }

  close(): void {
    if (!this.#isOver) this.#owner.close();
  }

  /** Ends the playback, and frees its checkpoints. */
  finish(): void {
    this.#isOver = true;
    this.#goal = undefined;
    this.#keyframes = [];
  }

  /** Call it when somebody else has rolled the game back, within this playback. */
  noteRollback(): void {
    this.#hasRolledBack = true;
    this.#comparedTick = -1;
    this.#setClock();
  }

  /** The commands of the step that is about to run. */
  feed(tick: number): readonly Command[] {
    this.#compare();
    const place = (tick - this.start) / this.#spacing;
    if (this.#trustsRollback && Number.isInteger(place) && place > 0 && tick < this.end) {
      this.#keyframes[place] ??= this.#game.checkpoint();
    }
    // Now, or the frame under way would run on past the end.
    if (tick + 1 >= this.end) this.#game.ticker.paused = true;
    return this.#replay.commandsAt(tick);
  }

  /** To be called once a frame. */
  update(): void {
    this.#compare();
    if (this.isSeeking) return;
    // Either somebody has stepped past the end by hand, or a rollback has proved inexact.
    if (this.#game.tick > this.end || this.#needsRestart) this.seek(this.tick).catch(console.error);
  }

  get #needsRestart(): boolean {
    return this.#hasRolledBack && !this.#trustsRollback;
  }

  #compare(): void {
    if (this.#divergence || this.#needsRestart || this.#comparedTick === this.#game.tick) return;
    this.#comparedTick = this.#game.tick;
    const divergence = this.#replay.checks?.compare(this.#game);
    if (!divergence) return;
    // Not every physics engine rolls back exactly. Only a run from the start proves that the replay diverges.
    if (this.#hasRolledBack) {
      this.#trustsRollback = false;
      this.#keyframes = [];
    } else {
      this.#divergence = divergence;
      this.#trustsRollback = true;
    }
  }

  #setClock(): void {
    if (!this.#isOver) this.#game.ticker.paused = this.#isPaused || this.isSeeking || this.isEnded;
  }

  async #run(): Promise<void> {
    try {
      this.#setClock();
      while (!this.#advance(performance.now() + SLICE_MS)) await new Promise((resume) => setTimeout(resume));
    } finally {
      this.#goal = undefined;
      this.#setClock();
    }
  }

  /** Works towards the goal until a time, and returns whether there is no more to do. */
  #advance(deadline: number): boolean {
    while (this.#goal !== undefined) {
      this.#jumpTowards(this.#goal);
      if (this.#game.tick < this.#goal) this.#game.rerun(1);
      this.#compare();
      if (this.#game.tick === this.#goal && !this.#needsRestart) break;
      if (performance.now() > deadline) return false;
    }
    return true;
  }

  /** Goes to the last known moment before a goal, unless stepping on from here is as short. */
  #jumpTowards(goal: number): void {
    const game = this.#game;
    const keyframe = this.#keyframes.findLast((each) => each !== undefined && each.tick <= goal);
    if (!this.#needsRestart && game.tick <= goal && game.tick >= (keyframe?.tick ?? this.start)) return;
    this.#owner.restore(() => (keyframe ? game.rollback(keyframe) : this.#replay.begin()));
    this.#hasRolledBack = keyframe !== undefined;
    this.#comparedTick = -1;
  }
}
